package org.bernoullibs.cli.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bernoullibs.core.input.Texts;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.RowCursor;
import org.bernoullibs.core.text.Wording;

/** Walks a file's rows, past its titles, blank lines, comments, repeated headers and footnotes. */
final class CsvCursor implements RowCursor {
    private final String name;
    private final Layout layout;
    private final boolean padShortRows;
    private final Consumer<String> warnings;
    private final LineCells cells;
    private final CsvReader<LineCells> reader;
    private final Iterator<LineCells> records;
    private final String firstName;
    private long rows;
    private long firstFootnote;
    private long firstSkipped;
    private long skipped;

    CsvCursor(TextFile file, Layout layout, boolean padShortRows, Consumer<String> warnings) throws IOException {
        this.name = file.name();
        this.layout = layout;
        this.padShortRows = padShortRows;
        this.warnings = warnings;
        firstName = layout.names().get(0);
        cells = new LineCells(layout);
        reader = Layout.parser(layout.separator(), layout.quote()).build(cells, file.open());
        records = reader.iterator();
    }

    @Override
    public boolean next() {
        while (advance()) {
            if (cells.line() > layout.headerLine() && cells.filled() > 0 && isRow()) {
                rows++;
                return true;
            }
        }
        if (skipped > 0) {
            warnings.accept("Skipped " + Wording.count(skipped, "line") + " of notes or repeated column names in \""
                    + name + "\", starting with line " + firstSkipped + ".");
        }
        return false;
    }

    private boolean advance() {
        try {
            if (!records.hasNext()) {
                return false;
            }
        } catch (UncheckedIOException e) {
            throw FileErrors.of("read", name, Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            throw new InputException(unclosedQuote(), e);
        }
        records.next();
        if (cells.swallowsRows() && cells.line() > layout.headerLine()) {
            throw new InputException(unclosedQuote());
        }
        return true;
    }

    private String unclosedQuote() {
        return at(cells.line()) + "a quote opens a cell that runs on through the following rows. Close it, or give"
                + " --no-quotes if quotes are ordinary characters in this file.";
    }

    private boolean isRow() {
        int named = layout.names().size();
        boolean isShort = cells.count() < named;
        if (isRepeatedHeader()
                || (isShort && (cells.text(0).startsWith("#") || cells.text(0).equals("```")))) {
            return skip();
        }
        if (isShort && cells.count() == 1 && isProse(cells.text(0))) {
            firstFootnote = firstFootnote == 0 ? cells.line() : firstFootnote;
            return skip();
        }
        if (firstFootnote > 0) {
            throw new InputException(at(firstFootnote) + "a line of text stands between the rows. If another table"
                    + " starts there, save each in a file of its own; if it is a note, start it with #.");
        }
        if (isShort && !padShortRows) {
            throw ragged("If its last cells are just empty, give --pad-short-rows; if the file was cut off, save it"
                    + " again.");
        }
        if (cells.filled() > layout.width() || cells.count() > layout.mostCells()) {
            throw ragged("Put quotes around a value that holds the separator, such as a number with a decimal comma;"
                    + " remove a separator too many; or give --separator or --header-line.");
        }
        return true;
    }

    /** A row that was cut off after its first cell must not pass for a footnote. */
    private static boolean isProse(String text) {
        return text.strip().indexOf(' ') > 0
                && text.chars().filter(Character::isLetter).count() > 2;
    }

    private boolean isRepeatedHeader() {
        if (cells.isEmpty(0) ? !firstName.isEmpty() : !startsAlike(cells.view(0))) {
            return false;
        }
        return IntStream.range(0, layout.names().size())
                .allMatch(j -> Texts.clean(cells.text(j)).equals(layout.names().get(j)));
    }

    private boolean startsAlike(CharSequence cell) {
        return !firstName.isEmpty() && (cell.charAt(0) == firstName.charAt(0) || cell.charAt(0) == '\uFEFF');
    }

    private boolean skip() {
        firstSkipped = skipped++ == 0 ? cells.line() : firstSkipped;
        return false;
    }

    private InputException ragged(String remedy) {
        return new InputException(at(cells.line()) + "the row has " + Wording.count(cells.count(), "cell")
                + " parted by " + layout.separatorName() + ", but the column names in line " + layout.headerLine()
                + " have " + layout.names().size() + ". " + remedy);
    }

    private String at(long line) {
        return "\"" + name + "\", line " + line + ": ";
    }

    @Override
    public boolean isMissing(int column) {
        return cells.isEmpty(column);
    }

    @Override
    public double number(int column) {
        throw new IllegalStateException("Every column of a file is text");
    }

    @Override
    public String text(int column) {
        return cells.text(column);
    }

    @Override
    public CharSequence textView(int column) {
        return cells.view(column);
    }

    @Override
    public String key() {
        return Long.toString(rows);
    }

    @Override
    public String place() {
        return "line " + cells.line();
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw FileErrors.of("read", name, e);
        }
    }
}
