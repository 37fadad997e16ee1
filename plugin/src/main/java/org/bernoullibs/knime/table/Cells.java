package org.bernoullibs.knime.table;

import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;

/** Turns the values of core's results into cells. */
final class Cells {

    private Cells() {}

    static DataCell[] of(@Nullable Object[] values) {
        DataCell[] cells = new DataCell[values.length];
        for (int j = 0; j < cells.length; j++) {
            cells[j] = cell(values[j]);
        }
        return cells;
    }

    private static DataCell cell(@Nullable Object value) {
        if (value == null) {
            return DataType.getMissingCell();
        }
        if (value instanceof Double number) {
            return new DoubleCell(number);
        }
        if (value instanceof Long whole) {
            return new LongCell(whole);
        }
        if (value instanceof Boolean flag) {
            return flag ? BooleanCell.TRUE : BooleanCell.FALSE;
        }
        return new StringCell((String) value);
    }
}
