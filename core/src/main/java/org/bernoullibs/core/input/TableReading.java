package org.bernoullibs.core.input;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Row;
import org.bernoullibs.core.table.RowCursor;
import org.bernoullibs.core.table.Table;

/**
 * Walks a table as few times as it can. What a cell means can depend on its whole column: its type, its decimal mark,
 * whether non-detects are marked. So the first rows are surveyed, and the table is read on what they show. Where later
 * rows show otherwise, it is surveyed in full and read again, so that the order of the rows never changes a result.
 */
final class TableReading {
    static final int SURVEYED_ROWS = 2_000;

    private static final int ROWS_PER_REPORT = 4_096;

    private final Table table;
    private final DataSettings settings;
    private final ModelTerms model;
    private final Monitor monitor;
    private final TableColumns columns;
    private long rows;

    private TableReading(Table table, DataSettings settings, ModelTerms model, Monitor monitor) {
        this.table = table;
        this.settings = settings;
        this.model = model;
        this.monitor = monitor;
        columns = TableColumns.bind(table.columns(), settings, model);
    }

    static ReadData read(Table table, DataSettings settings, ModelTerms model, Monitor monitor) {
        return new TableReading(table, settings, model, monitor).read();
    }

    private ReadData read() {
        rows = walk(SURVEYED_ROWS, settings.columns(), columns::observe);
        columns.settle();
        boolean surveyedInFull = rows < SURVEYED_ROWS;
        if (!surveyedInFull) {
            rows = table.rowCount().orElseGet(() -> walk(Long.MAX_VALUE, Set.of(), row -> {}));
        }
        HeapBudget budget = budget();
        budget.require(Runtime.getRuntime().maxMemory());
        try {
            Optional<ReadData> first = surveyedInFull ? Optional.empty() : attempt();
            return first.orElseGet(() -> fill().finish(monitor));
        } catch (OutOfMemoryError e) {
            throw budget.exhausted(e);
        }
    }

    /** The table as read on what its first rows show; or nothing, and a full survey, where those misled. */
    private Optional<ReadData> attempt() {
        TableBuffer buffer;
        try {
            buffer = fill();
        } catch (InputException e) {
            if (surveyInFull()) {
                return Optional.empty();
            }
            throw e;
        }
        boolean misled = columns.settle();
        if (buffer.isTypeInDoubt()) {
            misled |= surveyInFull();
        }
        return misled ? Optional.empty() : Optional.of(buffer.finish(monitor));
    }

    private boolean surveyInFull() {
        columns.covariates().forEach(CovariateColumn::startSurvey);
        walk(Long.MAX_VALUE, settings.columns(), columns::observe);
        return columns.settle();
    }

    private HeapBudget budget() {
        return new HeapBudget(rows, columns.bytesPerRow(settings));
    }

    private TableBuffer fill() {
        int capacity = budget().require(Runtime.getRuntime().maxMemory());
        TableBuffer buffer = new TableBuffer(columns, settings, model.unseen(), capacity);
        walk(Long.MAX_VALUE, settings.columns(), buffer::add);
        return buffer;
    }

    private long walk(long limit, Set<String> needed, Consumer<Row> action) {
        long count = 0;
        try (RowCursor cursor = table.open(needed)) {
            while (count < limit && cursor.next()) {
                if (count++ % ROWS_PER_REPORT == 0) {
                    monitor.checkCancelled();
                    monitor.progress(count > rows ? 0 : (double) count / (double) rows, "Reading the table");
                }
                action.accept(cursor);
            }
        }
        return count;
    }
}
