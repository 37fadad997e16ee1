package org.knime.core.data;

/** Declares what the plugin needs of DataColumnSpec, for the compiler only. */
public final class DataColumnSpec {
    DataColumnSpec() {}

    public DataColumnDomain getDomain() {
        throw new UnsupportedOperationException();
    }

    public String getName() {
        throw new UnsupportedOperationException();
    }

    public DataType getType() {
        throw new UnsupportedOperationException();
    }
}
