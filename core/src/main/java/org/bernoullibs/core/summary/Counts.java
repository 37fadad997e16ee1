package org.bernoullibs.core.summary;

import java.util.List;

/**
 * A group's size and censoring. All counts but the rows are of cases: they count weights.
 *
 * @param limits the distinct limits of the non-detects, ascending; only the lowest where there are very many
 * @param highestLimit NaN where there is no non-detect
 */
public record Counts(
        long rows,
        long exact,
        long nonDetects,
        long aboveLimit,
        long intervals,
        List<Double> limits,
        long distinctLimits,
        double highestLimit) {
    public Counts {
        limits = List.copyOf(limits);
    }

    public long cases() {
        return exact + nonDetects + aboveLimit + intervals;
    }

    public double nonDetectShare() {
        return (double) nonDetects / cases();
    }
}
