package org.bernoullibs.core.residual;

import org.bernoullibs.core.data.Censoring;

/**
 * One rank of the sorted GCS residuals. Without an envelope, the median and the bands are NaN.
 *
 * @param rank from 1, counting weights
 * @param theoretical the quantile of Exp(1) at this rank
 * @param kind what is known of the value of the row at this rank
 * @param median the median of the simulated residuals at this rank
 */
public record QqPoint(
        long rank,
        double theoretical,
        double observed,
        Censoring kind,
        double median,
        Band pointwise,
        Band simultaneous) {
    /** The values at one rank that agree with the model. */
    public record Band(double lower, double upper) {
        static final Band NONE = new Band(Double.NaN, Double.NaN);

        public boolean excludes(double value) {
            return exceeds(lower, value) || exceeds(value, upper);
        }

        /** Compares residuals. Two that differ only by rounding, as the bounds of one titre can, are tied. */
        static boolean exceeds(double larger, double smaller) {
            return larger > smaller * (1 + 1e-10);
        }
    }

    /** Whether the observed residual lies outside the simultaneous band. */
    public boolean outside() {
        return simultaneous.excludes(observed);
    }
}
