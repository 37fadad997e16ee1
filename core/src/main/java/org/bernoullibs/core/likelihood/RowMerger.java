package org.bernoullibs.core.likelihood;

import java.util.Arrays;
import org.bernoullibs.core.run.Monitor;
import org.jspecify.annotations.Nullable;

/** Merges rows that are alike into weights. A million titres by arm and site may be a few hundred distinct rows. */
final class RowMerger {
    /** More distinct rows than this would take more memory than the saving is worth. */
    private static final int MOST_DISTINCT = 1 << 18;
    /** After this many rows, a table with hardly any repeats is given up on. */
    private static final int PROBE = 4096;

    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private RowMerger() {}

    /** The merged rows, or the same ones where merging would not pay. */
    static Rows merge(Rows rows, Monitor monitor) {
        int size = rows.size();
        int most = Math.min(MOST_DISTINCT, size - size / 8);
        int shift = Long.numberOfLeadingZeros(2L * most + 1);
        int[] table = new int[1 << (Long.SIZE - shift)];
        int[] firsts = new int[most];
        double[] weights = new double[most];
        int distinct = 0;
        for (int row = 0; row < size; row++) {
            if (row % PROBE == PROBE - 1) {
                monitor.checkCancelled();
                if (distinct > row - row / 64) {
                    return rows;
                }
            }
            int at = (int) (hash(rows, row) >>> shift);
            while (table[at] != 0 && !alike(rows, firsts[table[at] - 1], row)) {
                at = (at + 1) & (table.length - 1);
            }
            if (table[at] == 0) {
                if (distinct == most) {
                    return rows;
                }
                firsts[distinct] = row;
                table[at] = ++distinct;
            }
            weights[table[at] - 1] += rows.weight(row);
        }
        return rows.select(Arrays.copyOf(firsts, distinct), Arrays.copyOf(weights, distinct));
    }

    private static long hash(Rows rows, int row) {
        long hash = mix(rows.kinds()[row], Double.doubleToRawLongBits(rows.values()[row]));
        for (double[] column : rows.numbers()) {
            hash = mix(hash, Double.doubleToRawLongBits(column[row]));
        }
        for (int[] column : rows.codes()) {
            hash = mix(hash, column[row]);
        }
        return mix(mix(hash, bits(rows.uppers(), row)), bits(rows.floors(), row));
    }

    private static long mix(long hash, long bits) {
        return (Long.rotateLeft(hash, 27) + (bits ^ (bits >>> 32))) * MIXER;
    }

    private static long bits(double @Nullable [] column, int row) {
        return column == null ? 0 : Double.doubleToRawLongBits(column[row]);
    }

    private static boolean alike(Rows rows, int one, int other) {
        boolean alike = rows.kinds()[one] == rows.kinds()[other]
                && rows.values()[one] == rows.values()[other]
                && bits(rows.uppers(), one) == bits(rows.uppers(), other)
                && bits(rows.floors(), one) == bits(rows.floors(), other);
        for (double[] column : rows.numbers()) {
            alike = alike && column[one] == column[other];
        }
        for (int[] column : rows.codes()) {
            alike = alike && column[one] == column[other];
        }
        return alike;
    }
}
