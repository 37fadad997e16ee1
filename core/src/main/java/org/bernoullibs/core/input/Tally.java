package org.bernoullibs.core.input;

import org.bernoullibs.core.table.Row;
import org.bernoullibs.core.text.Wording;

/** Counts rows of one kind, and remembers where the first is. */
final class Tally {
    private final String first;
    private long count;

    Tally(Row first) {
        this.first = first.place();
    }

    void add() {
        count++;
    }

    long count() {
        return count;
    }

    @Override
    public String toString() {
        return Wording.count(count, "row") + (count == 1 ? " (" : " (the first is ") + first + ")";
    }
}
