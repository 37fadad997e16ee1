package org.knime.core.data;

/** Declares what the plugin needs of RowKey, for the compiler only. */
public final class RowKey {
    public RowKey(String id) {
        throw new UnsupportedOperationException();
    }

    public static RowKey createRowKey(long index) {
        throw new UnsupportedOperationException();
    }

    public String getString() {
        throw new UnsupportedOperationException();
    }
}
