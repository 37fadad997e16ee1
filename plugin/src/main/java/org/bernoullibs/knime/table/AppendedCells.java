package org.bernoullibs.knime.table;

import org.bernoullibs.core.table.RowFunction;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataValue;
import org.knime.core.data.container.AbstractCellFactory;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.node.port.PortObjectSpec;

/** Appends the cells of a row function, one row at a time, to the rows of a stream. */
public final class AppendedCells extends AbstractCellFactory {

    private final RowFunction function;

    private AppendedCells(RowFunction function) {
        super(Specs.columnSpecs(function.columns()));
        this.function = function;
    }

    public static ColumnRearranger rearranger(PortObjectSpec input, RowFunction function) {
        ColumnRearranger rearranger = new ColumnRearranger((DataTableSpec) input);
        rearranger.append(new AppendedCells(function));
        return rearranger;
    }

    @Override
    public DataCell[] getCells(DataRow row, long index) {
        return Cells.of(function.apply(new InputRow(row), index));
    }

    private static final class InputRow extends KnimeRow {
        private final DataRow row;

        InputRow(DataRow row) {
            this.row = row;
        }

        @Override
        public boolean isMissing(int column) {
            return row.getCell(column).isMissing();
        }

        @Override
        DataValue value(int column) {
            return row.getCell(column);
        }

        @Override
        public String key() {
            return row.getKey().getString();
        }
    }
}
