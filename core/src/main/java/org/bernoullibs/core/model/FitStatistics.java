package org.bernoullibs.core.model;

/**
 * How well a model fits.
 *
 * @param logLik on the response's own scale, so that families compare; never penalized
 * @param logLikLogScale of the log response, as the paper prints it; NaN for a family that takes no logs
 * @param parameters the number of parameters that are not aliased
 * @param cases the rows used, counting weights
 */
public record FitStatistics(
        Status status, double logLik, double logLikLogScale, int parameters, long cases, int iterations) {

    public double aic() {
        return 2.0 * parameters - 2 * logLik;
    }

    public double bic() {
        return Math.log((double) cases) * parameters - 2 * logLik;
    }

    public double aicLogScale() {
        return 2.0 * parameters - 2 * logLikLogScale;
    }
}
