package org.knime.core.data;

import java.util.Set;

/** Declares what the plugin needs of DataColumnDomain, for the compiler only. */
public final class DataColumnDomain {
    DataColumnDomain() {}

    public Set<DataCell> getValues() {
        throw new UnsupportedOperationException();
    }

    public DataCell getLowerBound() {
        throw new UnsupportedOperationException();
    }
}
