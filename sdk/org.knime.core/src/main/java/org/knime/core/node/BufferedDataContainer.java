package org.knime.core.node;

import org.knime.core.data.DataRow;

/** Declares what the plugin needs of BufferedDataContainer, for the compiler only. */
public class BufferedDataContainer {
    BufferedDataContainer() {}

    public void addRowToTable(DataRow row) {
        throw new UnsupportedOperationException();
    }

    public void close() {
        throw new UnsupportedOperationException();
    }

    public BufferedDataTable getTable() {
        throw new UnsupportedOperationException();
    }
}
