package org.bernoullibs.core.predict;

import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.bernoullibs.core.text.Wording;

/** Counts the rows with one finding, and remembers the first of them in whatever order threads come by. */
final class Tally {
    private final LongAdder count = new LongAdder();
    private volatile long firstIndex = Long.MAX_VALUE;
    private volatile String first = "";

    void add(long index, Supplier<String> place) {
        if (index < firstIndex) {
            synchronized (this) {
                if (index < firstIndex) {
                    first = place.get();
                    firstIndex = index;
                }
            }
        }
        count.increment();
    }

    /** The two texts around such as "3 rows (first: line 7)"; empty where there is no such row. */
    Optional<String> sentence(String before, String after) {
        long rows = count.sum();
        return rows == 0
                ? Optional.empty()
                : Optional.of(before + " " + Wording.count(rows, "row") + (rows == 1 ? " (" : " (first: ") + first + ")"
                        + after);
    }
}
