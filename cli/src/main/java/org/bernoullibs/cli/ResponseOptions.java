package org.bernoullibs.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.FlagMeaning;
import org.bernoullibs.core.input.FlagSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.input.RowPolicy;
import org.bernoullibs.core.input.TextSettings;
import org.bernoullibs.core.input.Texts;
import org.bernoullibs.core.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for the response and its censoring. */
final class ResponseOptions {
    @Option(
            names = "--response",
            order = 100,
            required = true,
            paramLabel = "COL",
            description = "The measurement: numbers, or text such as <0.5 and ND.")
    String response = "";

    @Option(names = "--limit", order = 101, paramLabel = "X", description = "The detection limit of every row.")
    @Nullable
    Double limit;

    @Option(names = "--limit-column", order = 102, paramLabel = "COL", description = "Each row's detection limit.")
    @Nullable
    String limitColumn;

    @Option(
            names = "--censored-column",
            order = 103,
            paramLabel = "COL",
            description = "Flags the non-detects: 1, true, <, U or UJ.")
    @Nullable
    String flagColumn;

    @Option(
            names = "--flag-code",
            order = 104,
            paramLabel = "CODE=MEANING",
            description = "What a flag means: detect, non-detect, above or missing. Repeatable.")
    List<String> flagCodes = new ArrayList<>();

    @Option(names = "--reverse-flag", order = 105, description = "A flag of 1, true or yes means a detect.")
    boolean reverseFlag;

    @Option(
            names = "--non-detect-word",
            order = 106,
            paramLabel = "WORD",
            description = "One more word or code for a non-detect. Repeatable.")
    List<String> nonDetectWords = new ArrayList<>();

    @Option(names = "--upper-limit", order = 107, paramLabel = "X", description = "The upper limit of every row.")
    @Nullable
    Double upperLimit;

    @Option(names = "--upper-limit-column", order = 108, paramLabel = "COL", description = "Each row's upper limit.")
    @Nullable
    String upperLimitColumn;

    @Option(
            names = "--upper-bound-column",
            order = 109,
            paramLabel = "COL",
            description = "Each value lies between the response and this column.")
    @Nullable
    String upperBoundColumn;

    @Option(
            names = "--dilution",
            order = 110,
            paramLabel = "D",
            description = "A titre t lies between t and D times t.")
    @Nullable
    Double dilution;

    @Option(
            names = "--weight-column",
            order = 111,
            paramLabel = "COL",
            description = "How many cases each row stands for.")
    @Nullable
    String weightColumn;

    @Option(
            names = "--missing",
            order = 112,
            paramLabel = "ACTION",
            description = "For a row with a missing value: drop (default) or fail.")
    String missing = "drop";

    DataSettings settings(FileOptions file) {
        ResponseSettings settings = new ResponseSettings(
                Texts.clean(response),
                limit("--limit", limit, limitColumn),
                flag(),
                nonDetectWords,
                limit("--upper-limit", upperLimit, upperLimitColumn),
                Values.column(upperBoundColumn),
                dilution);
        return DataSettings.of(settings, CovariateSettings.NONE)
                .withWeightColumn(Values.column(weightColumn))
                .withMissingRows(Values.choice("--missing", missing, RowPolicy.class))
                .withText(file.text(TextSettings.DEFAULT));
    }

    private static Limit limit(String flag, @Nullable Double constant, @Nullable String column) {
        if (constant != null && column != null) {
            throw new InputException("Give " + flag + " or " + flag + "-column, not both.");
        }
        if (column != null) {
            return Limit.column(Texts.clean(column));
        }
        return constant == null ? Limit.NONE : Limit.of(constant);
    }

    private @Nullable FlagSettings flag() {
        if (flagColumn == null) {
            if (reverseFlag || !flagCodes.isEmpty()) {
                throw new InputException("--flag-code and --reverse-flag need --censored-column.");
            }
            return null;
        }
        Map<String, FlagMeaning> codes = new HashMap<>();
        Values.pairs("--flag-code", flagCodes, pair -> pair.lastIndexOf('='))
                .forEach((code, meaning) ->
                        codes.put(code, Values.choice("The meaning in --flag-code", meaning, FlagMeaning.class)));
        return new FlagSettings(Texts.clean(flagColumn), codes, reverseFlag);
    }
}
