package org.knime.core.data;

/** Declares what the plugin needs of DataType, for the compiler only. */
public final class DataType {
    DataType() {}

    public static DataCell getMissingCell() {
        throw new UnsupportedOperationException();
    }

    public boolean isCollectionType() {
        throw new UnsupportedOperationException();
    }

    public boolean isCompatible(Class<? extends DataValue> value) {
        throw new UnsupportedOperationException();
    }
}
