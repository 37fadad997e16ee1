package org.bernoullibs.core.input;

import java.util.List;
import org.bernoullibs.core.input.Cell.Kind;
import org.bernoullibs.core.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * A limit setting bound to a table.
 *
 * @param constant NaN where there is none
 * @param side the sign that the column's cells may carry: a detection limit is often written {@code <0.5}
 */
record LimitSource(double constant, @Nullable NumberColumn column, Kind side) {

    static LimitSource of(Limit limit, Kind side, NumberColumns numbers) {
        double constant = limit instanceof Limit.Constant given ? given.value() + 0.0 : Double.NaN;
        return new LimitSource(constant, limit.columnName().map(numbers::add).orElse(null), side);
    }

    /** The row's limit, or NaN. */
    double read(Row row) {
        if (column == null) {
            return constant;
        }
        Cell cell = column.read(row);
        return column.number(row, cell.kind() == side && !Double.isNaN(cell.value()) ? cell.as(Kind.NUMBER) : cell);
    }

    void observe(Row row) {
        if (column != null) {
            column.observe(row);
        }
    }

    void warn(List<String> warnings) {
        if (column != null) {
            column.warn(warnings);
        }
    }
}
