package org.bernoullibs.core.input;

import java.util.Arrays;
import java.util.BitSet;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Observations;

/**
 * The limits of a table's non-detects.
 *
 * @param distinct ascending
 * @param inferred the detects that got their limit from them; empty where there are no non-detects
 */
record DetectionLimits(double[] distinct, BitSet inferred) {

    /** Gives each detect without a limit the largest non-detect limit that is not above its value, or none. */
    static DetectionLimits complete(Observations observations) {
        double[] distinct = distinct(observations);
        double[] limits = observations.limits();
        BitSet inferred = new BitSet();
        for (int i = 0; i < limits.length; i++) {
            if (Double.isNaN(limits[i])) {
                int found = Arrays.binarySearch(distinct, observations.values()[i]);
                int at = found >= 0 ? found : -found - 2;
                limits[i] = at < 0 ? Double.NEGATIVE_INFINITY : distinct[at];
                inferred.set(i, distinct.length > 0);
            }
        }
        return new DetectionLimits(distinct, inferred);
    }

    private static double[] distinct(Observations observations) {
        byte below = Censoring.BELOW.code();
        double[] found = new double[64];
        int size = 0;
        for (int i = 0; i < observations.size(); i++) {
            double limit = observations.values()[i];
            if (observations.kinds()[i] != below || (size > 0 && found[size - 1] == limit)) {
                continue;
            }
            if (size == found.length) {
                size = sortUnique(found, size);
                found = size > found.length / 2 ? Arrays.copyOf(found, 2 * found.length) : found;
            }
            found[size++] = limit;
        }
        return Arrays.copyOf(found, sortUnique(found, size));
    }

    private static int sortUnique(double[] values, int size) {
        Arrays.sort(values, 0, size);
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (kept == 0 || values[i] != values[kept - 1]) {
                values[kept++] = values[i];
            }
        }
        return kept;
    }
}
