package org.bernoullibs.core.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Names the columns that an operation appends to a table. */
public final class Columns {
    private Columns() {}

    /** The added columns alone. One whose name is taken gets " (#1)" or the next free number, as in KNIME. */
    public static List<Column> appendedTo(List<Column> input, List<Column> added) {
        Set<String> taken = new HashSet<>();
        input.forEach(column -> taken.add(column.name()));
        List<Column> named = new ArrayList<>();
        for (Column column : added) {
            String name = column.name();
            for (int number = 1; !taken.add(name); number++) {
                name = column.name() + " (#" + number + ")";
            }
            named.add(new Column(name, column.type()));
        }
        return List.copyOf(named);
    }
}
