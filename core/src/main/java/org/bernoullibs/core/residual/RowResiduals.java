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

    /** The generalized Cox-Snell residual, −log S, at a row's limit if it is beyond one, or halfway in an interval. */
    static double gcs(Outcome outcome, Observations observed, int row) {
        return fromLogSurvival(
                switch (observed.kind(row)) {
                    case BELOW -> outcome.logPDetect();
                    case EXACT, ABOVE -> outcome.logSurvival(observed.values()[row]);
                    case INTERVAL -> logSurvival(outcome, observed, row, 0.5);
                });
    }

    /** Never −0 or NaN, which would upset sorting. NaN comes of a value that the model makes impossible. */
    static double fromLogSurvival(double logSurvival) {
        return Double.isNaN(logSurvival) ? Double.POSITIVE_INFINITY : Math.max(0, -logSurvival);
    }

    /** Log S, which for a censored row lies the share u through its range. */
    static double logSurvival(Outcome outcome, Observations observed, int row, double u) {
        double value = observed.values()[row];
        return switch (observed.kind(row)) {
            case EXACT -> outcome.logSurvival(value);
            case BELOW -> between(0, outcome.logPDetect(), u);
            case ABOVE -> between(outcome.logSurvival(value), Double.NEGATIVE_INFINITY, u);
            case INTERVAL -> between(outcome.logSurvival(value), outcome.logSurvival(observed.upperBound(row)), u);
        };
    }

    /** The normal quantile of the row's CDF value, which for a censored row lies the share u through its range. */
    static double quantile(Outcome outcome, Observations observed, int row, double u) {
        double logSurvival = logSurvival(outcome, observed, row, u);
        return logSurvival < LOG_HALF
                ? -Normal.quantileOfLog(logSurvival)
                : Normal.quantileOfLog(logCdf(outcome, observed, row, u));
    }

    private static double logCdf(Outcome outcome, Observations observed, int row, double u) {
        double value = observed.values()[row];
        return switch (observed.kind(row)) {
            case EXACT -> outcome.logCdf(value);
            case BELOW -> Math.log(u) + outcome.logPNonDetect();
            case ABOVE -> between(outcome.logCdf(value), 0, u);
            case INTERVAL -> between(outcome.logCdf(value), outcome.logCdf(observed.upperBound(row)), u);
        };
    }

    /** The log of (1 − u) exp(from) + u exp(to). */
    private static double between(double from, double to, double u) {
        if (from == to) {
            return from;
        }
        return from > to
                ? from + Math.log(1 - u + u * Math.exp(to - from))
                : to + Math.log(u + (1 - u) * Math.exp(from - to));
    }
}
