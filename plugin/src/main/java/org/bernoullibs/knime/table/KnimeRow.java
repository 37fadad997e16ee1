package org.bernoullibs.knime.table;

import org.bernoullibs.core.table.Row;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;

/** Shows core a KNIME row, whether it comes from a cursor or from a stream. */
abstract class KnimeRow implements Row {

    abstract DataValue value(int column);

    @Override
    public final double number(int column) {
        return ((DoubleValue) value(column)).getDoubleValue();
    }

    @Override
    public final String text(int column) {
        DataValue value = value(column);
        return value instanceof StringValue string
                ? string.getStringValue()
                : value.materializeDataCell().toString();
    }

    @Override
    public final String place() {
        return "row \"" + key() + "\"";
    }
}
