package org.bernoullibs.core.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Computes cells to append to each row. Safe across threads, and holds no rows, so it can be streamed. */
public interface RowFunction {

    List<Column> columns();

    /** The new cells of the row at this zero-based index; null is a missing value. */
    @Nullable
    Object[] apply(Row row, long index);

    /** What the user should know about the rows seen so far. */
    List<String> warnings();
}
