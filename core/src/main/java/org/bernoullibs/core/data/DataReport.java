package org.bernoullibs.core.data;

import java.util.List;

/**
 * What reading a table found. The counts by kind are of cases: they count weights.
 *
 * @param limits the distinct limits of the non-detects, ascending; at most {@link #LISTED_LIMITS} of them
 * @param distinctLimits how many such limits there are
 * @param limitsInferred whether some detect's limit was taken from the non-detects, since none was given
 * @param fingerprint a hash of the rows used that ignores their order: tells the training table from any other
 */
public record DataReport(
        long rowsUsed,
        long rowsDropped,
        long exact,
        long nonDetects,
        long aboveLimit,
        long intervals,
        List<Double> limits,
        long distinctLimits,
        boolean limitsInferred,
        long fingerprint) {
    public static final int LISTED_LIMITS = 50;

    public DataReport {
        limits = List.copyOf(limits);
    }

    public DataReport withFingerprint(long value) {
        return new DataReport(
                rowsUsed,
                rowsDropped,
                exact,
                nonDetects,
                aboveLimit,
                intervals,
                limits,
                distinctLimits,
                limitsInferred,
                value);
    }

    public long cases() {
        return exact + nonDetects + aboveLimit + intervals;
    }
}
