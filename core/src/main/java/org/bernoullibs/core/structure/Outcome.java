package org.bernoullibs.core.structure;

/**
 * The distribution of one row's true value under a model, on the response's scale. A non-responder's value is 0.
 * A result is NaN where it does not exist, or where it needs a limit and the row's limit is NaN (unknown).
 */
public interface Outcome {

    double pResponder();

    double pDetect();

    double pNonResponderGivenNonDetect();

    /** The probability that the true value exceeds c. */
    double pAbove(double c);

    /** The log of {@link #pAbove}, accurate near 1 too. */
    double logPAbove(double c);

    /** The log of {@link #pNonResponderGivenNonDetect}, accurate near 1 too. */
    double logPNonResponderGivenNonDetect();

    /** The log probability of a detect. */
    double logPDetect();

    /** The log probability of a non-detect. */
    double logPNonDetect();

    /** The log probability of a detect above t: the S(t) of the residuals. */
    double logSurvival(double t);

    /** log (1 − S(t)), accurate where S(t) rounds to 1. */
    double logCdf(double t);

    double responderQuantile(double q);

    double responderMean();

    double quantile(double q);

    double mean();

    double meanGivenNonDetect();

    /** Whether a responder with this true value is reported as a detect. */
    boolean detects(double value);
}
