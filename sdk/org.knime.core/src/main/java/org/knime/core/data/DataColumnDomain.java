package org.knime.core.data;

/** Declares what the plugin needs of DataColumnDomain, for the compiler only. */
public final class DataColumnDomain {
    DataColumnDomain() {}

    public DataCell getLowerBound() {
        throw new UnsupportedOperationException();
    }
}
