package org.bernoullibs.knime.table;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.core.table.RowCursor;
import org.bernoullibs.core.table.RowFunction;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;

/** Writes core's results as KNIME tables. */
public final class Tables {

    private static final int ROWS_PER_REPORT = 1024;
    private static final double JOINING = 0.2;

    private Tables() {}

    public static BufferedDataTable of(ResultTable result, ExecutionContext exec) throws CanceledExecutionException {
        List<List<@Nullable Object>> rows = result.rows();
        return generate(
                result.columns(), rows.size(), i -> rows.get((int) i).toArray(), exec.createSubExecutionContext(0));
    }

    /** Writes rows as they are made, so that their number does not bear on memory. */
    public static BufferedDataTable generate(
            List<Column> columns, long count, LongFunction<@Nullable Object[]> rows, ExecutionContext exec)
            throws CanceledExecutionException {
        BufferedDataContainer container = withUniqueKeys(columns, exec);
        try {
            for (long i = 0; i < count; i++) {
                report(i, count, exec);
                container.addRowToTable(new DefaultRow(RowKey.createRowKey(i), Cells.of(rows.apply(i))));
            }
        } finally {
            container.close();
        }
        return container.getTable();
    }

    /**
     * The input with the function's cells appended. The input's columns are referred to, not copied.
     *
     * <p>KNIME's own way, a column rearranger, collects every key in a search for duplicates. That fills the heap, and
     * ends in a merge on disk that cannot be cancelled.
     */
    public static BufferedDataTable append(
            PortObject input, RowFunction function, ExecutionContext exec, ExecutionMonitor progress)
            throws CanceledExecutionException {
        BufferedDataTable table = (BufferedDataTable) input;
        KnimeTable source = new KnimeTable(table);
        ExecutionMonitor computing = progress.createSubProgress(1 - JOINING);
        BufferedDataContainer container = withUniqueKeys(function.columns(), exec);
        try (RowCursor row =
                source.open(source.columns().stream().map(Column::name).collect(Collectors.toSet()))) {
            for (long i = 0; row.next(); i++) {
                report(i, table.size(), computing);
                container.addRowToTable(new DefaultRow(new RowKey(row.key()), Cells.of(function.apply(row, i))));
            }
        } finally {
            container.close();
        }
        return exec.createJoinedTable(table, container.getTable(), progress.createSubProgress(JOINING));
    }

    /** For keys that are counted off or taken from another table, and so need no search for duplicates. */
    private static BufferedDataContainer withUniqueKeys(List<Column> columns, ExecutionContext exec) {
        return exec.createDataContainer(
                Specs.table(columns),
                DataContainerSettings.builder().withCheckDuplicateRowKeys(false).build());
    }

    private static void report(long row, long count, ExecutionMonitor progress) throws CanceledExecutionException {
        progress.checkCanceled();
        if (row % ROWS_PER_REPORT == 0) {
            progress.setProgress((double) row / count, "Writing rows");
        }
    }
}
