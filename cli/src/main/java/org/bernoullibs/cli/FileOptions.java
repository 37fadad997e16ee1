package org.bernoullibs.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bernoullibs.cli.file.FileFormat;
import org.bernoullibs.core.input.DecimalMark;
import org.bernoullibs.core.input.TextSettings;
import org.bernoullibs.core.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a file is written, for when that cannot be found from the file. */
final class FileOptions {
    @Option(names = "--separator", order = 800, paramLabel = "CHAR", description = "One character, tab or space.")
    @Nullable
    String separator;

    @Option(names = "--decimal", order = 801, paramLabel = "MARK", description = "point, comma or auto.")
    @Nullable
    String decimal;

    @Option(names = "--encoding", order = 802, paramLabel = "NAME", description = "Such as UTF-8 or windows-1250.")
    @Nullable
    Charset encoding;

    @Option(names = "--header-line", order = 803, paramLabel = "N", description = "The line with the column names.")
    @Nullable
    Integer headerLine;

    @Option(names = "--no-quotes", order = 804, description = "Double quotes are ordinary characters.")
    boolean noQuotes;

    @Option(names = "--pad-short-rows", order = 805, description = "A row with too few cells lacks its last ones.")
    boolean padShortRows;

    @Option(
            names = "--missing-word",
            order = 806,
            paramLabel = "WORD",
            description = "One more word or code for a missing value. Repeatable.")
    List<String> missingWords = new ArrayList<>();

    @Option(
            names = "--keep-word",
            order = 807,
            paramLabel = "WORD",
            description = "A word such as NA or - that is a level, not a missing value. Repeatable.")
    List<String> keptWords = new ArrayList<>();

    FileFormat format() {
        if (headerLine != null && headerLine < 1) {
            throw new InputException("--header-line counts from 1, but is " + headerLine + ".");
        }
        return new FileFormat(
                encoding, separator == null ? null : character(separator), headerLine, !noQuotes, padShortRows);
    }

    private static char character(String text) {
        String named =
                switch (text.toLowerCase(Locale.ROOT)) {
                    case "tab", "\\t" -> "\t";
                    case "space" -> " ";
                    case "comma" -> ",";
                    case "semicolon" -> ";";
                    default -> text;
                };
        if (named.length() != 1 || "\"'#\r\n\0".contains(named)) {
            throw new InputException(
                    "--separator cannot be \"" + text + "\". Give one character such as ; or |, or tab or space.");
        }
        return named.charAt(0);
    }

    TextSettings text(TextSettings base) {
        List<String> words = Stream.concat(base.missingWords().stream(), missingWords.stream())
                .filter(word -> keptWords.stream().noneMatch(word::equalsIgnoreCase))
                .distinct()
                .toList();
        String mark = decimal == null ? base.decimalMark().name() : decimal;
        String named = mark.equals(".") ? "point" : mark.equals(",") ? "comma" : mark;
        return new TextSettings(Values.choice("--decimal", named, DecimalMark.class), words);
    }
}
