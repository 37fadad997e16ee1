package org.bernoullibs.core.input;

import org.bernoullibs.core.data.Censoring;

/** What one row says of its response. */
sealed interface Reading {

    /** A cell that the response needs is missing. */
    record Missing(String column) implements Reading {}

    /**
     * The numbers mean what they do in {@link org.bernoullibs.core.data.Observations}.
     *
     * @param upperBound NaN unless the row is an interval
     * @param limit NaN where a detect's limit is not given
     */
    record Value(Censoring kind, double value, double upperBound, double limit, Remark remark) implements Reading {

        static Value nonDetect(double limit, Remark remark) {
            return new Value(Censoring.BELOW, limit, Double.NaN, limit, remark);
        }

        /** A detect below its own limit shows that the limit did not hold for it. */
        static Value detect(Censoring kind, double value, double upperBound, double limit, Remark remark) {
            return value < limit
                    ? new Value(kind, value, upperBound, Double.NaN, Remark.DETECT_BELOW_LIMIT)
                    : new Value(kind, value, upperBound, limit, remark);
        }
    }

    /** A reading that the user may not expect. */
    enum Remark {
        NONE,
        DETECT_BELOW_LIMIT,
        TITRE_AT_LIMIT,
        ZERO_LOWER_BOUND,
        NO_UPPER_BOUND,
        FLAGGED_ABOVE_LIMIT
    }
}
