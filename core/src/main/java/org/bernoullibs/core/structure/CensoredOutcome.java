package org.bernoullibs.core.structure;

import org.bernoullibs.core.family.Logs;

/** An outcome in which a responder at or below the limit is a non-detect. */
final class CensoredOutcome extends PointMassOutcome {
    private final double limit;

    CensoredOutcome(Responders responders, double eta, double limit) {
        super(responders, eta);
        this.limit = limit;
    }

    /** The log odds that a non-detect is a responder. */
    private double logOddsOfHidden() {
        return eta == Double.POSITIVE_INFINITY ? eta : eta + responders.logCdf(limit);
    }

    @Override
    public double logPNonResponderGivenNonDetect() {
        return Logs.logLogistic(-logOddsOfHidden());
    }

    @Override
    public double logPDetect() {
        return logTau() + responders.logSurvival(limit);
    }

    @Override
    public double logPNonDetect() {
        return logAtMost(limit);
    }

    @Override
    public double logCdf(double t) {
        return logAtMost(Math.max(t, limit));
    }

    @Override
    public double logSurvival(double t) {
        return logTau() + responders.logSurvival(Math.max(t, limit));
    }

    @Override
    public double meanGivenNonDetect() {
        double hidden = 1 / (1 + Math.exp(-logOddsOfHidden()));
        return hidden == 0 ? 0 : hidden * responders.meanBelow(limit);
    }

    @Override
    public boolean detects(double value) {
        return value > limit;
    }
}
