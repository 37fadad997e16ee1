package org.bernoullibs.core.residual;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.Row;
import org.bernoullibs.core.table.RowFunction;
import org.jspecify.annotations.Nullable;

/** The residuals and the influence of every row of a table, as cells to append to it. */
public final class RowDiagnostics implements RowFunction {
    private static final Diagnostic[] DIAGNOSTICS = Diagnostic.values();

    private final List<Column> columns;
    private final long size;
    private final int[] tableRows;
    private final Map<Diagnostic, double[]> values;

    /** The arrays hold the rows used, whose positions in the table ascend. */
    RowDiagnostics(List<Column> columns, long size, int[] tableRows, Map<Diagnostic, double[]> values) {
        this.columns = columns;
        this.size = size;
        this.tableRows = tableRows;
        this.values = values;
    }

    /** One for each {@link Diagnostic}, in its order. */
    @Override
    public List<Column> columns() {
        return columns;
    }

    /** The number of rows of the table, the dropped ones included. */
    public long size() {
        return size;
    }

    /** The cells of the table's row at this zero-based index; all missing for a row that was dropped. */
    public @Nullable Object[] cells(long index) {
        @Nullable Object[] cells = new Object[DIAGNOSTICS.length];
        int used = tableRows.length == size ? (int) index : Arrays.binarySearch(tableRows, Math.toIntExact(index));
        for (int j = 0; used >= 0 && j < cells.length; j++) {
            double value = of(DIAGNOSTICS[j])[used];
            cells[j] = Double.isFinite(value) ? Double.valueOf(value) : null;
        }
        return cells;
    }

    @Override
    public @Nullable Object[] apply(Row row, long index) {
        return cells(index);
    }

    /** None: {@link ResidualResult#warnings()} has them all. */
    @Override
    public List<String> warnings() {
        return List.of();
    }

    /** One diagnostic of the rows used. */
    double[] of(Diagnostic diagnostic) {
        return Objects.requireNonNull(values.get(diagnostic));
    }

    /** The position in the table of one of the rows used. */
    int tableRow(int used) {
        return tableRows[used];
    }
}
