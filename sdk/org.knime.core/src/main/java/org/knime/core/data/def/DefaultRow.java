package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;

/** Declares what the plugin needs of DefaultRow, for the compiler only. */
public class DefaultRow implements DataRow {
    public DefaultRow(RowKey key, DataCell... cells) {
        throw new UnsupportedOperationException();
    }

    public final DataCell getCell(int index) {
        throw new UnsupportedOperationException();
    }

    public final RowKey getKey() {
        throw new UnsupportedOperationException();
    }
}
