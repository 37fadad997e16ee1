package org.knime.core.data;

/** Declares what the plugin needs of DataCell, for the compiler only. */
public abstract class DataCell implements DataValue {
    public DataCell() {
        throw new UnsupportedOperationException();
    }

    public boolean isMissing() {
        throw new UnsupportedOperationException();
    }
}
