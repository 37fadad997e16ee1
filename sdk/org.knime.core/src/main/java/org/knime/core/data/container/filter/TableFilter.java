package org.knime.core.data.container.filter;

/** Declares what the plugin needs of TableFilter, for the compiler only. */
public final class TableFilter {
    TableFilter() {}

    public static TableFilter materializeCols(int... columns) {
        throw new UnsupportedOperationException();
    }
}
