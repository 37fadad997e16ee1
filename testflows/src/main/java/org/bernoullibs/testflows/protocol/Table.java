package org.bernoullibs.testflows.protocol;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A copy of a KNIME table. A cell is a Boolean, Integer, Long, Double or String, or null where it is missing. */
public record Table(List<String> columns, List<String> rowKeys, List<List<@Nullable Object>> rows)
        implements Serializable {

    public int size() {
        return rows.size();
    }

    public @Nullable Object cell(int row, String column) {
        int index = columns.indexOf(column);
        if (index < 0) {
            throw new IllegalArgumentException("No column " + column + " among " + columns);
        }
        return rows.get(row).get(index);
    }

    public double number(int row, String column) {
        if (cell(row, column) instanceof Number number) {
            return number.doubleValue();
        }
        throw new IllegalArgumentException("No number in column " + column + " of " + rows.get(row));
    }

    /** Returns the number of the only row that holds all these cells. */
    public int rowWith(Object... cells) {
        int[] found = IntStream.range(0, size())
                .filter(row -> rows.get(row).containsAll(List.of(cells)))
                .toArray();
        if (found.length != 1) {
            throw new IllegalArgumentException(found.length + " rows hold " + List.of(cells) + " in " + rows);
        }
        return found[0];
    }
}
