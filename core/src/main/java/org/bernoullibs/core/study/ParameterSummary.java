package org.bernoullibs.core.study;

import org.bernoullibs.core.model.Component;

/**
 * How one parameter was estimated in one cell of a study. A figure that does not exist is NaN.
 *
 * @param used the replicates that count for this parameter
 * @param medianError the median of estimate minus truth
 * @param coverage the share of intervals that hold the truth
 * @param power the share of intervals that exclude 0; none for a shape, which is positive
 * @param boundaryShare of all the cell's replicates
 * @param failedShare of all the cell's replicates
 */
public record ParameterSummary(
        int rows,
        double shape,
        Component component,
        String term,
        double truth,
        int replicates,
        int used,
        double mean,
        Figure bias,
        Figure mse,
        Figure medianError,
        Figure coverage,
        Figure power,
        Figure boundaryShare,
        double failedShare) {
    /** A result of the study, with its Monte Carlo standard error. The bias's error is also the mean's. */
    public record Figure(double value, double error) {
        static final Figure NONE = new Figure(Double.NaN, Double.NaN);
    }
}
