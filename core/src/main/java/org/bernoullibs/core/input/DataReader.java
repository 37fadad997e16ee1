package org.bernoullibs.core.input;

import java.util.List;
import org.bernoullibs.core.data.Design;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads a laboratory's table into memory. */
public final class DataReader {
    public static final int MAX_LEVELS = 1_000;
    public static final int MAX_PARAMETERS = 2_500;

    private DataReader() {}

    public static ReadData read(Table table, DataSettings settings, Monitor monitor) {
        throw new UnsupportedOperationException();
    }

    public static ReadData read(
            Table table, DataSettings settings, Design continuous, Design logit, RowPolicy unseen, Monitor monitor) {
        throw new UnsupportedOperationException();
    }

    public static void check(List<Column> columns, DataSettings settings, Design continuous, Design logit) {
        throw new UnsupportedOperationException();
    }

    public static ReadData readGroups(Table table, DataSettings settings, @Nullable String group, Monitor monitor) {
        throw new UnsupportedOperationException();
    }

    public static void checkGroups(List<Column> columns, DataSettings settings, @Nullable String group) {
        throw new UnsupportedOperationException();
    }
}
