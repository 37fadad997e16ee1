package org.knime.core.data;

/** Declares what the plugin needs of RowKey, for the compiler only. */
public final class RowKey {
    RowKey() {}

    public static RowKey createRowKey(long index) {
        throw new UnsupportedOperationException();
    }

    public String getString() {
        throw new UnsupportedOperationException();
    }
}
