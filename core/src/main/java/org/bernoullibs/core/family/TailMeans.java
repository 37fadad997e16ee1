package org.bernoullibs.core.family;

import java.util.function.DoubleUnaryOperator;

/**
 * Conditional means of T = exp(μ + e) for families with no closed form: the average of the quantile function over one
 * tail. The tanh-sinh rule, taken in logs, copes with the pole that a heavy tail puts at the end of the range.
 */
final class TailMeans {
    private static final int LEVELS = 7;
    private static final int NODES_PER_UNIT = 1 << LEVELS;
    private static final int LAST_NODE = 12 * NODES_PER_UNIT;
    /** The rule doubles its digits with each level, so this agreement of two levels leaves about 1e-12. */
    private static final double AGREEMENT = 1e-8;

    private static final double[] LOG_NEAR_ZERO = new double[LAST_NODE + 1];
    private static final double[] LOG_NEAR_ONE = new double[LAST_NODE + 1];
    private static final double[] LOG_WEIGHT = new double[LAST_NODE + 1];

    static {
        for (int k = 0; k <= LAST_NODE; k++) {
            double t = (double) k / NODES_PER_UNIT;
            double logit = Math.PI * Math.sinh(t);
            LOG_NEAR_ZERO[k] = Logs.logLogistic(-logit);
            LOG_NEAR_ONE[k] = Logs.logLogistic(logit);
            LOG_WEIGHT[k] = Math.log(Math.PI * Math.cosh(t)) + LOG_NEAR_ZERO[k] + LOG_NEAR_ONE[k];
        }
    }

    private TailMeans() {}

    static double below(Distribution distribution, double mu, double e) {
        double logMass = distribution.logCdf(e);
        if (logMass == Double.NEGATIVE_INFINITY) {
            return Math.exp(mu + e);
        }
        return average(logU -> mu + Math.min(e, distribution.quantileOfLog(logU + logMass)));
    }

    static double above(Distribution distribution, double mu, double e) {
        double logMass = distribution.logSurvival(e);
        if (logMass == Double.NEGATIVE_INFINITY) {
            return Math.exp(mu + e);
        }
        return average(logU -> mu + Math.max(e, distribution.upperQuantileOfLog(logU + logMass)));
    }

    /** The integral over u from 0 to 1 of exp(logValue(log u)). */
    private static double average(DoubleUnaryOperator logValue) {
        double sum = Math.exp(LOG_WEIGHT[0] + logValue.applyAsDouble(LOG_NEAR_ZERO[0]));
        double previous = Double.NaN;
        for (int stride = NODES_PER_UNIT; ; stride /= 2) {
            int advance = stride == NODES_PER_UNIT ? stride : 2 * stride;
            sum = addSide(sum, LOG_NEAR_ZERO, stride, advance, logValue);
            sum = addSide(sum, LOG_NEAR_ONE, stride, advance, logValue);
            double integral = sum * stride / NODES_PER_UNIT;
            if (stride == 1 || Math.abs(integral - previous) <= AGREEMENT * integral) {
                return integral;
            }
            previous = integral;
        }
    }

    private static double addSide(double start, double[] logU, int first, int advance, DoubleUnaryOperator logValue) {
        double sum = start;
        double last = 0;
        for (int k = first; k <= LAST_NODE; k += advance) {
            double term = Math.exp(LOG_WEIGHT[k] + logValue.applyAsDouble(logU[k]));
            sum += term;
            if (k > 2 * NODES_PER_UNIT && term <= last && term <= 1e-17 * sum) {
                break;
            }
            last = term;
        }
        return sum;
    }
}
