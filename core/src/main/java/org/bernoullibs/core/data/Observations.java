package org.bernoullibs.core.data;

import org.jspecify.annotations.Nullable;

/**
 * The response of every row used, on its own scale. The arrays have one length, and nobody changes them.
 *
 * @param kinds each row's {@link Censoring#code()}
 * @param values an exact value, a non-detect's limit, the upper limit that was exceeded, or an interval's lower bound
 * @param upperBounds an interval's upper bound; null where no row is an interval
 * @param limits the detection limit of every row, detects too; negative infinity where a row has none
 * @param weights frequency weights, whole and positive; null where all are 1
 */
public record Observations(
        byte[] kinds, double[] values, double @Nullable [] upperBounds, double[] limits, double @Nullable [] weights) {

    public int size() {
        return kinds.length;
    }

    public Censoring kind(int row) {
        return Censoring.of(kinds[row]);
    }

    public double upperBound(int row) {
        return upperBounds == null ? Double.NaN : upperBounds[row];
    }

    public double weight(int row) {
        return weights == null ? 1 : weights[row];
    }

    /** The number of cases of this kind, counting weights. */
    public long count(Censoring kind) {
        byte code = kind.code();
        long count = 0;
        for (int i = 0; i < kinds.length; i++) {
            count += kinds[i] == code ? (long) weight(i) : 0;
        }
        return count;
    }
}
