package org.bernoullibs.core.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ColumnType;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Row;
import org.bernoullibs.core.table.RowCursor;
import org.bernoullibs.core.table.Table;

/** Reads tables of replicates back, and insists on every replicate of the study exactly once. */
final class Merger {
    private static final int ROWS_BETWEEN_REPORTS = 1024;

    private final StudySettings settings;
    private final ReplicateFormat format;
    private final List<Cell> cells;
    private final Map<Cell, Fit[]> fits = new HashMap<>();

    /** The array has a place for each cell and replicate. */
    Merger(StudySettings settings, Fit[][] places) {
        this.settings = settings;
        this.format = new ReplicateFormat(settings);
        this.cells = Cell.of(settings);
        for (int c = 0; c < places.length; c++) {
            fits.put(cells.get(c), places[c]);
        }
    }

    void fill(List<Table> tables, Monitor monitor) {
        Set<String> needed =
                Set.copyOf(format.columns().stream().map(Column::name).toList());
        double total = (double) cells.size() * settings.replicates();
        long read = 0;
        for (int t = 0; t < tables.size(); t++) {
            Table table = tables.get(t);
            int[] positions = format.locate(table.columns());
            try (RowCursor cursor = table.open(needed)) {
                Line line =
                        new Line(cursor, table.columns(), positions, tables.size() > 1 ? " of table " + (t + 1) : "");
                while (cursor.next()) {
                    if (read++ % ROWS_BETWEEN_REPORTS == 0) {
                        monitor.checkCancelled();
                        monitor.progress(Math.min(1, read / total), "Merging replicates");
                    }
                    add(line);
                }
            }
        }
        cells.forEach(this::requireComplete);
    }

    private void add(Line line) {
        int last = line.positions().length - 1;
        if (!line.text(last - 1).equals(format.studyId())) {
            throw new InputException("The replicate in " + line.place() + " comes from a study with other settings. "
                    + "The model, its parameters, the limit, the intervals and the seed must be the same in every "
                    + "range and in the merge.");
        }
        Cell cell = new Cell((int) line.number(ReplicateFormat.ROWS), line.number(ReplicateFormat.SHAPE));
        int replicate = (int) line.number(ReplicateFormat.REPLICATE);
        String status = line.text(ReplicateFormat.STATUS);
        Fit.Ending ending = Arrays.stream(Fit.Ending.values())
                .filter(candidate -> candidate.id().equals(status))
                .findFirst()
                .orElseThrow(line::changed);
        double[] numbers = new double[last - 1 - ReplicateFormat.FIRST_NUMBER];
        Arrays.setAll(numbers, k -> line.number(ReplicateFormat.FIRST_NUMBER + k));
        Fit fit = new Fit(ending, numbers);
        if (replicate < 1 || !line.text(last).equals(ReplicateFormat.checksum(cell, replicate, fit))) {
            throw line.changed();
        }
        Fit[] places = fits.get(cell);
        if (places == null || replicate > places.length) {
            throw new InputException("Replicate " + replicate + " of " + cell.label() + ", in " + line.place()
                    + ", is no part of this study. Give the merge the same sample sizes, shapes and number of "
                    + "replicates as the ranges.");
        }
        if (places[replicate - 1] != null) {
            throw new InputException("Replicate " + replicate + " of " + cell.label() + " occurs a second time in "
                    + line.place() + ". The ranges must not overlap.");
        }
        places[replicate - 1] = fit;
    }

    private void requireComplete(Cell cell) {
        List<Fit> places = Arrays.asList(fits.get(cell));
        int first = places.indexOf(null);
        if (first < 0) {
            return;
        }
        int end = first + 1;
        while (end < places.size() && places.get(end) == null) {
            end++;
        }
        throw new InputException((end == first + 1 ? "Replicate " + end : "Replicates " + (first + 1) + " to " + end)
                + " of " + cell.label() + (end == first + 1 ? " is" : " are") + " missing. The ranges must cover 1 to "
                + places.size() + " without a gap: run what is missing and add its table.");
    }

    /** The cursor's current row, by the format's columns. A file may give any of them as text. */
    private record Line(Row row, List<Column> columns, int[] positions, String table) {
        String place() {
            return row.place() + table;
        }

        String text(int column) {
            int at = positions[column];
            return row.isMissing(at) || columns.get(at).type() != ColumnType.TEXT
                    ? ""
                    : row.text(at).strip();
        }

        double number(int column) {
            int at = positions[column];
            if (!row.isMissing(at) && columns.get(at).type() != ColumnType.TEXT) {
                return row.number(at);
            }
            try {
                String text = text(column);
                return text.isEmpty() ? Double.NaN : Double.parseDouble(text.replace(',', '.'));
            } catch (NumberFormatException word) {
                // A program's own word for a missing value. The checksum tells whether one belongs here.
                return Double.NaN;
            }
        }

        InputException changed() {
            return new InputException("The replicate in " + place() + " was changed or rounded after its run, as a "
                    + "spreadsheet does. Merge the tables as they were written, with all their digits.");
        }
    }
}
