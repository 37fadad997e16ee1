package org.bernoullibs.knime.table;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.RowCursor;
import org.bernoullibs.core.table.Table;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataValue;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;

/** An input table as core reads it. KNIME loads only the columns that a walk needs, and makes no cell for a number. */
public final class KnimeTable implements Table {

    private final BufferedDataTable table;
    private final List<Column> columns;

    public KnimeTable(PortObject table) {
        this.table = (BufferedDataTable) table;
        this.columns = Specs.columns(table.getSpec());
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public OptionalLong rowCount() {
        return OptionalLong.of(table.size());
    }

    @Override
    public RowCursor open(Set<String> needed) {
        int[] places = IntStream.range(0, columns.size())
                .filter(j -> needed.contains(columns.get(j).name()))
                .toArray();
        return new Walk(table.cursor(TableFilter.materializeCols(places)));
    }

    private static final class Walk extends KnimeRow implements RowCursor {
        private final org.knime.core.data.v2.RowCursor cursor;
        private @Nullable RowRead row;

        Walk(org.knime.core.data.v2.RowCursor cursor) {
            this.cursor = cursor;
        }

        @Override
        public boolean next() {
            row = cursor.canForward() ? cursor.forward() : null;
            return row != null;
        }

        @Override
        public boolean isMissing(int column) {
            return current().isMissing(column);
        }

        @Override
        DataValue value(int column) {
            return current().getValue(column);
        }

        @Override
        public String key() {
            return current().getRowKey().getString();
        }

        private RowRead current() {
            return Objects.requireNonNull(row, "The cursor is not on a row");
        }

        @Override
        public void close() {
            cursor.close();
        }
    }
}
