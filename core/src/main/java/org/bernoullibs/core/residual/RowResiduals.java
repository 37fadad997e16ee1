package org.bernoullibs.core.residual;

import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.family.Normal;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.Replicates;
import org.bernoullibs.core.simulate.RowModel;
import org.bernoullibs.core.structure.Outcome;

/** The residuals of one row. Both tails are kept in logs, so that a residual stays right however far out it lies. */
final class RowResiduals {
    private static final double LOG_HALF = Math.log(0.5);

    private RowResiduals() {}

    /** The generalized Cox-Snell residuals of all rows. */
    static double[] gcs(RowModel model, Observations observed, Monitor monitor) {
        double[] residuals = new double[observed.size()];
        for (int i = 0; i < residuals.length; i++) {
            Replicates.checkCancelled(monitor, i);
            residuals[i] = gcs(model.outcome(i), observed, i);
        }
        return residuals;
    }

    /** The generalized Cox-Snell residual, −log S. An interval takes the mean of S at its two ends. */
    static double gcs(Outcome outcome, Observations observed, int row) {
        double value = observed.values()[row];
        double logSurvival =
                switch (observed.kind(row)) {
                    case BELOW -> outcome.logPDetect();
                    case EXACT, ABOVE -> outcome.logSurvival(value);
                    case INTERVAL ->
                        between(outcome.logSurvival(value), outcome.logSurvival(observed.upperBound(row)), 0.5);
                };
        // Never −0 or NaN, which would upset the sorting. NaN comes of a value that the model makes impossible.
        return Double.isNaN(logSurvival) ? Double.POSITIVE_INFINITY : Math.max(0, -logSurvival);
    }

    /** The normal quantile of the row's CDF value, which for a censored row lies the share u through its range. */
    static double quantile(Outcome outcome, Observations observed, int row, double u) {
        double value = observed.values()[row];
        Tails tails =
                switch (observed.kind(row)) {
                    case EXACT -> Tails.at(outcome, value);
                    case BELOW -> Tails.BOTTOM.towards(new Tails(outcome.logPNonDetect(), outcome.logPDetect()), u);
                    case ABOVE -> Tails.at(outcome, value).towards(Tails.TOP, u);
                    case INTERVAL -> Tails.at(outcome, value).towards(Tails.at(outcome, observed.upperBound(row)), u);
                };
        return tails.logCdf() < LOG_HALF
                ? Normal.quantileOfLog(tails.logCdf())
                : -Normal.quantileOfLog(tails.logSurvival());
    }

    /** The log of (1 − u) exp(from) + u exp(to). */
    private static double between(double from, double to, double u) {
        double larger = Math.max(from, to);
        if (larger == Double.NEGATIVE_INFINITY) {
            return larger;
        }
        return larger + Math.log1p(from > to ? u * Math.expm1(to - from) : (1 - u) * Math.expm1(from - to));
    }

    private record Tails(double logCdf, double logSurvival) {
        static final Tails BOTTOM = new Tails(Double.NEGATIVE_INFINITY, 0);
        static final Tails TOP = new Tails(0, Double.NEGATIVE_INFINITY);

        static Tails at(Outcome outcome, double value) {
            return new Tails(outcome.logCdf(value), outcome.logSurvival(value));
        }

        Tails towards(Tails end, double u) {
            return new Tails(between(logCdf, end.logCdf, u), between(logSurvival, end.logSurvival, u));
        }
    }
}
