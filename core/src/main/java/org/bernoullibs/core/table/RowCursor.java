package org.bernoullibs.core.table;

/** Walks a table once. It starts before the first row. */
public interface RowCursor extends Row, AutoCloseable {

    /** Moves to the next row; false at the end. */
    boolean next();

    @Override
    void close();
}
