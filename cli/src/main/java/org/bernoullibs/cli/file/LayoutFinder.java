package org.bernoullibs.cli.file;

import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bernoullibs.core.input.Texts;
import org.bernoullibs.core.table.InputException;

/**
 * Finds the separator and the header from the start of a file. The columns that the user named show which line is the
 * header, so title lines need no guess.
 */
final class LayoutFinder {
    private static final int SAMPLE_CHARACTERS = 1 << 20;
    private static final int HEADER_CANDIDATES = 100;
    private static final int CHECKED_ROWS = 50;
    /** In the order of preference where several do equally well, as they do for a single column. */
    private static final String SEPARATORS = ";\t,| ";
    /** Excel's own way to name the separator. */
    private static final Pattern DECLARED = Pattern.compile("\"?sep=([^\r\n\"#])\"?[\r\n]");

    private static final Pattern NUMBER = Pattern.compile("[<> +-]*+[\\d.,]++ *+");

    private final String sample;
    private final FileFormat format;
    private final Set<String> wanted;

    private record Line(long number, List<String> cells) {
        /** The cells up to the last that is not empty. */
        int filled() {
            int filled = cells.size();
            while (filled > 0 && cells.get(filled - 1).isBlank()) {
                filled--;
            }
            return filled;
        }

        /** A row may hold a wanted name as a value, and must not become the header for that. */
        boolean continues(Line above) {
            return above.filled() > 1
                    && above.cells.size() == cells.size()
                    && cells.stream().anyMatch(cell -> NUMBER.matcher(cell).matches());
        }
    }

    /** One reading of the file: its lines under some separator, one of which is taken for the header. */
    private record Candidate(char separator, char quote, List<Line> lines, int at, long matches) {
        Line header() {
            return lines.get(at);
        }

        List<Line> rows() {
            return lines.subList(at + 1, Math.min(lines.size(), at + 1 + CHECKED_ROWS));
        }

        /** Whether most rows have the header's cells. */
        boolean isRegular() {
            int least = header().filled();
            int most = header().cells().size();
            long fitting = rows().stream()
                    .filter(row -> row.cells().size() >= least && row.filled() <= most)
                    .count();
            return 2 * fitting > rows().size();
        }

        /** Any text falls apart at its spaces, so they count for least. */
        int breadth() {
            return separator == ' ' ? Math.min(header().filled(), 2) : 2 * header().filled() - 1;
        }
    }

    private LayoutFinder(String sample, FileFormat format, Collection<String> wanted) {
        this.sample = sample;
        this.format = format;
        this.wanted = wanted.stream().map(LayoutFinder::key).collect(Collectors.toSet());
    }

    static Layout find(TextFile file, FileFormat format, Collection<String> wanted) throws IOException {
        StringBuilder sample = new StringBuilder();
        try (Reader reader = file.open()) {
            char[] buffer = new char[1 << 14];
            int length = 0;
            while (length >= 0 && sample.length() < SAMPLE_CHARACTERS) {
                sample.append(buffer, 0, length);
                length = reader.read(buffer);
            }
        }
        return new LayoutFinder(sample.toString(), format, wanted).find(file.name());
    }

    private static String key(String name) {
        return CellText.of(name).toLowerCase(Locale.ROOT);
    }

    private Layout find(String name) {
        List<Candidate> candidates = new ArrayList<>();
        for (char separator : separators().toCharArray()) {
            addCandidates(candidates, separator, format.quotes() ? '"' : 0);
            if (format.quotes() && sample.startsWith("'")) {
                addCandidates(candidates, separator, '\'');
            }
        }
        long most = candidates.stream().mapToLong(Candidate::matches).max().orElseThrow(() -> noHeader(name));
        Comparator<Candidate> better = most > 0
                ? Comparator.comparing(Candidate::isRegular).thenComparingInt(Candidate::breadth)
                : Comparator.comparing((Candidate one) -> one.isRegular() && one.breadth() > 1)
                        .thenComparingInt(Candidate::breadth);
        return layout(candidates.stream()
                .filter(candidate -> candidate.matches() == most)
                .reduce((best, next) -> better.compare(next, best) > 0 ? next : best)
                .orElseThrow());
    }

    private InputException noHeader(String name) {
        return new InputException(
                format.headerLine() == null
                        ? "\"" + name + "\" is empty."
                        : "\"" + name + "\" has no column names in line " + format.headerLine()
                                + ". Give their line with --header-line.");
    }

    private String separators() {
        if (format.separator() != null) {
            return String.valueOf(format.separator());
        }
        Matcher declared = DECLARED.matcher(sample);
        return declared.lookingAt() ? declared.group(1) : SEPARATORS;
    }

    private void addCandidates(List<Candidate> candidates, char separator, char quote) {
        Integer headerLine = format.headerLine();
        CsvRecordHandler unlimited =
                CsvRecordHandler.builder().maxFields(sample.length() + 1).build();
        List<Line> lines = Layout.parser(separator, quote).build(unlimited, sample).stream()
                .map(record -> new Line(record.getStartingLineNumber(), record.getFields()))
                .filter(line -> line.filled() > 0)
                .limit((long) CHECKED_ROWS + (headerLine == null ? HEADER_CANDIDATES : headerLine))
                .toList();
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            boolean isRow = at > 0 && line.continues(lines.get(at - 1));
            if (headerLine == null ? at < HEADER_CANDIDATES && !isRow : line.number() == headerLine) {
                long matches = line.cells().stream()
                        .map(LayoutFinder::key)
                        .filter(wanted::contains)
                        .distinct()
                        .count();
                candidates.add(new Candidate(separator, quote, lines, at, matches));
            }
        }
    }

    private Layout layout(Candidate best) {
        Line header = best.header();
        int named = header.filled();
        boolean declared = DECLARED.matcher(sample).lookingAt() && best.at() > 0;
        return new Layout(
                best.separator(),
                best.quote(),
                header.number(),
                sample.lines()
                        .limit(header.number())
                        .filter(line -> !line.isEmpty())
                        .count(),
                best.at() - (declared ? 1 : 0),
                header.cells().stream()
                        .limit(named)
                        .map(CellText::of)
                        .map(Texts::clean)
                        .toList(),
                header.cells().size(),
                Math.max(
                        header.cells().size(),
                        best.rows().stream()
                                .mapToInt(row -> row.cells().size())
                                .min()
                                .orElse(0)));
    }
}
