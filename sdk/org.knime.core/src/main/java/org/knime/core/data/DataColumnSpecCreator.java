package org.knime.core.data;

/** Declares what the plugin needs of DataColumnSpecCreator, for the compiler only. */
public final class DataColumnSpecCreator {
    public DataColumnSpecCreator(String name, DataType type) {
        throw new UnsupportedOperationException();
    }

    public DataColumnSpec createSpec() {
        throw new UnsupportedOperationException();
    }
}
