package org.bernoullibs.knime.table;

import java.util.List;
import java.util.function.LongFunction;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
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
        // The keys are counted off, so there is no need to collect them in a search for duplicates.
        BufferedDataContainer container = exec.createDataContainer(
                Specs.table(columns),
                DataContainerSettings.builder().withCheckDuplicateRowKeys(false).build());
        try {
            for (long i = 0; i < count; i++) {
                if (i % ROWS_PER_REPORT == 0) {
                    exec.checkCanceled();
                    exec.setProgress((double) i / count, "Writing rows");
                }
                container.addRowToTable(new DefaultRow(RowKey.createRowKey(i), Cells.of(rows.apply(i))));
            }
        } finally {
            container.close();
        }
        return container.getTable();
    }

    /** The input with the function's cells appended. */
    public static BufferedDataTable append(
            PortObject input, RowFunction function, ExecutionContext exec, ExecutionMonitor progress)
            throws CanceledExecutionException {
        return exec.createColumnRearrangeTable(
                (BufferedDataTable) input, AppendedCells.rearranger(input.getSpec(), function), progress);
    }
}
