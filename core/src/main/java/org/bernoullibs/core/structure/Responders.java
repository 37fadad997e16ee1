package org.bernoullibs.core.structure;

import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.family.Logs;

/** The distribution of a responder's value on the response's scale, truncated below at a floor (−∞ for none). */
final class Responders {
    private final Family family;
    private final Distribution distribution;
    private final double mu;
    private final double floor;
    private final double logMass;

    Responders(Family family, Distribution distribution, double mu, double floor) {
        this.family = family;
        this.distribution = distribution;
        this.mu = mu;
        this.floor = error(floor);
        this.logMass = logTail(this.floor);
    }

    private double error(double value) {
        return Double.isNaN(value) ? value : family.toWorking(value) - mu;
    }

    private double logTail(double e) {
        return Double.isNaN(e) ? e : distribution.logSurvival(e);
    }

    private boolean truncated() {
        return floor != Double.NEGATIVE_INFINITY;
    }

    double logSurvival(double value) {
        return logTail(Math.max(floor, error(value))) - logMass;
    }

    double logCdf(double value) {
        if (truncated() || Double.isNaN(value)) {
            return Logs.logOneMinusExp(logSurvival(value));
        }
        return distribution.logCdf(error(value));
    }

    double quantile(double q) {
        return truncated() ? upperQuantileOfLog(Logs.log1p(-q)) : family.toResponse(mu + distribution.quantile(q));
    }

    double upperQuantileOfLog(double logP) {
        if (Double.isNaN(logMass)) {
            return Double.NaN;
        }
        return family.toResponse(mu + Math.max(floor, distribution.upperQuantileOfLog(logP + logMass)));
    }

    double mean() {
        if (Double.isNaN(floor)) {
            return Double.NaN;
        }
        return truncated() ? distribution.meanAbove(mu, floor) : distribution.mean(mu);
    }

    /** E[T | T ≤ value], where there is no floor. */
    double meanBelow(double value) {
        double e = error(value);
        return Double.isFinite(e) ? distribution.meanBelow(mu, e) : Double.NaN;
    }
}
