package org.bernoullibs.cli.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.RowCursor;
import org.bernoullibs.core.table.Table;
import org.bernoullibs.core.text.Wording;

/** A delimited text file. Every column is text: core decides what its cells mean, as it does in KNIME. */
public final class CsvTable implements Table {
    private final TextFile file;
    private final Layout layout;
    private final boolean padShortRows;
    private final Consumer<String> warnings;
    private final List<Column> columns;

    private CsvTable(
            TextFile file, Layout layout, boolean padShortRows, Collection<String> wanted, Consumer<String> warnings) {
        this.file = file;
        this.layout = layout;
        this.padShortRows = padShortRows;
        this.warnings = warnings;
        columns = layout.names().stream()
                .map(name -> Column.text(asWanted(name, wanted)))
                .toList();
    }

    /** A column answers to its name in another case, unless the case tells two names apart. */
    private String asWanted(String name, Collection<String> wanted) {
        List<String> alike = wanted.stream().filter(name::equalsIgnoreCase).toList();
        boolean unique = alike.size() == 1
                && layout.names().stream().filter(name::equalsIgnoreCase).count() == 1;
        return unique ? alike.get(0) : name;
    }

    /**
     * Finds how a file is written.
     *
     * @param name what messages call the file
     * @param wanted names that the header is likely to hold
     * @param warnings is told what was guessed or skipped, on every walk anew
     */
    public static CsvTable open(
            Path path, String name, FileFormat format, Collection<String> wanted, Consumer<String> warnings) {
        try {
            TextFile file = TextFile.inspect(path, name, format.encoding(), warnings);
            Layout layout = LayoutFinder.find(file, format, wanted);
            if (layout.titles() > 0 && format.headerLine() == null) {
                warnings.accept("Skipped " + Wording.count(layout.titles(), "title line") + " in \"" + name
                        + "\": the column names are in line " + layout.headerLine() + ".");
            }
            return new CsvTable(file, layout, format.padShortRows(), wanted, warnings);
        } catch (IOException e) {
            throw FileErrors.of("read", name, e);
        }
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public OptionalLong rowCount() {
        return OptionalLong.of(file.lines() - layout.linesBeforeRows());
    }

    @Override
    public RowCursor open(Set<String> needed) {
        try {
            return new CsvCursor(file, layout, padShortRows, warnings);
        } catch (IOException e) {
            throw FileErrors.of("read", file.name(), e);
        }
    }
}
