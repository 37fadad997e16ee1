package org.knime.core.data.v2;

/** Declares what the plugin needs of RowCursor, for the compiler only. */
public interface RowCursor {
    boolean canForward();

    RowRead forward();

    void close();
}
