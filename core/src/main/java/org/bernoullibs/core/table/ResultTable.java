package org.bernoullibs.core.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result that fits in memory. A cell has the Java type of its {@link ColumnType}, or is null where missing. */
public record ResultTable(List<Column> columns, List<List<@Nullable Object>> rows) {

    public ResultTable {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    public static Builder builder(List<Column> columns) {
        return new Builder(columns);
    }

    public @Nullable Object cell(int row, String column) {
        for (int j = 0; j < columns.size(); j++) {
            if (columns.get(j).name().equals(column)) {
                return rows.get(row).get(j);
            }
        }
        throw new IllegalArgumentException("No column " + column);
    }

    /** Collects rows. A number that is not finite becomes a missing value, so that no result shows NaN. */
    public static final class Builder {
        private final List<Column> columns;
        private final List<List<@Nullable Object>> rows = new ArrayList<>();

        private Builder(List<Column> columns) {
            this.columns = columns;
        }

        public Builder add(@Nullable Object... cells) {
            if (cells.length != columns.size()) {
                throw new IllegalArgumentException(cells.length + " cells for " + columns.size() + " columns");
            }
            @Nullable Object[] typed = new Object[cells.length];
            for (int j = 0; j < cells.length; j++) {
                Object cell = cells[j];
                typed[j] = cell == null ? null : convert(cell, columns.get(j).type());
            }
            rows.add(Collections.unmodifiableList(Arrays.asList(typed)));
            return this;
        }

        private static @Nullable Object convert(Object cell, ColumnType type) {
            return switch (type) {
                case NUMBER -> {
                    double value = ((Number) cell).doubleValue();
                    yield Double.isFinite(value) ? Double.valueOf(value) : null;
                }
                case INTEGER -> Long.valueOf(((Number) cell).longValue());
                case BOOLEAN -> (Boolean) cell;
                case TEXT -> (String) cell;
            };
        }

        public ResultTable build() {
            return new ResultTable(columns, rows);
        }
    }
}
