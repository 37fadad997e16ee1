package org.bernoullibs.core.input;

import java.util.Arrays;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.text.Wording;

/**
 * The heap that reading and fitting a table takes.
 *
 * @param bytesPerRow of the arrays that the table is read into
 */
record HeapBudget(long rows, long bytesPerRow) {
    private static final int MAX_ROWS = Integer.MAX_VALUE - 8;
    /** The fit's own arrays. They also cover the one array at a time that is copied when rows were dropped. */
    private static final int FIT_BYTES_PER_ROW = 20;

    private static final long MEGABYTE = 1 << 20;
    private static final long BASE = 16 * MEGABYTE;
    /** A collector needs room to work, and loses some to the gaps between large arrays. */
    private static final double SLACK = 1.15;

    long needed() {
        return (long) (SLACK * (double) rows * (double) (bytesPerRow + FIT_BYTES_PER_ROW)) + BASE;
    }

    /** The number of rows, once it is known to fit in a heap of this size. */
    int require(long heap) {
        if (rows > MAX_ROWS) {
            throw new InputException("The table has " + Wording.count(rows, "row") + ", and the most allowed is "
                    + Wording.count(MAX_ROWS, "row") + ". Merge equal rows and give their counts as weights.");
        }
        if (needed() > heap) {
            throw new InputException(demand() + ", but has only " + heap / MEGABYTE + " MB. " + remedy(needed()));
        }
        return (int) rows;
    }

    /** For when the heap is large enough, but other things fill it. */
    InputException exhausted(OutOfMemoryError cause) {
        return new InputException(
                demand() + ", and that much is not free. "
                        + remedy(needed() + Runtime.getRuntime().maxMemory()),
                cause);
    }

    private String demand() {
        return "For " + Wording.count(rows, "row") + " of these columns, Java needs a heap of about "
                + (needed() / MEGABYTE + 1) + " MB";
    }

    /** Some collectors keep a third of the heap for young objects. */
    private static String remedy(long bytes) {
        long gigabytes = (long) Math.ceil(1.3 * (double) bytes / (1024 * MEGABYTE));
        return "Start it with -Xmx" + gigabytes + "g, or use fewer rows or covariates.";
    }

    static double[] trim(double[] array, int length) {
        return array.length == length ? array : Arrays.copyOf(array, length);
    }
}
