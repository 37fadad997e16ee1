package org.bernoullibs.core.input;

import java.util.Arrays;
import org.bernoullibs.core.table.Row;

/**
 * Numbers the clusters. There may be millions, so it keeps a 64-bit hash of each row's label instead of the label.
 * Among a million clusters, the chance that any two are merged is 3 in 100 million.
 */
final class ClusterBuffer {
    /** The hashes, their sorted copy and the result. */
    static final int BYTES_PER_ROW = 2 * Long.BYTES + Integer.BYTES;

    private final LevelColumn column;
    private long[] hashes;

    ClusterBuffer(LevelColumn column, int capacity) {
        this.column = column;
        hashes = new long[capacity];
    }

    String name() {
        return column.name();
    }

    /** False where the cell is missing. */
    boolean put(int at, Row row) {
        String label = column.read(row);
        long hash = label.length();
        for (int i = 0; i < label.length(); i++) {
            hash = Hashes.add(hash, label.charAt(i));
        }
        hashes[at] = hash;
        return !column.isMissing(label);
    }

    int[] finish(int rows) {
        long[] sorted = Arrays.copyOf(hashes, rows);
        Arrays.sort(sorted);
        int count = 0;
        for (long hash : sorted) {
            if (count == 0 || hash != sorted[count - 1]) {
                sorted[count++] = hash;
            }
        }
        int[] clusters = new int[rows];
        for (int i = 0; i < rows; i++) {
            clusters[i] = Arrays.binarySearch(sorted, 0, count, hashes[i]);
        }
        hashes = new long[0];
        return clusters;
    }
}
