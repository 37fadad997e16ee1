package org.knime.core.data;

/** Declares what the plugin needs of DataValue, for the compiler only. */
public interface DataValue {
    default DataCell materializeDataCell() {
        throw new UnsupportedOperationException();
    }
}
