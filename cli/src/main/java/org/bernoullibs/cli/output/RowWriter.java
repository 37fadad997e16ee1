package org.bernoullibs.cli.output;

import java.io.IOException;
import java.util.List;
import org.bernoullibs.core.table.ResultTable;
import org.jspecify.annotations.Nullable;

/** Writes rows one by one. A cell is a String, a Number, a Boolean or null. */
public interface RowWriter {

    void add(List<? extends @Nullable Object> cells) throws IOException;

    void finish() throws IOException;

    default void finish(ResultTable table) throws IOException {
        for (List<@Nullable Object> row : table.rows()) {
            add(row);
        }
        finish();
    }
}
