package org.bernoullibs.core.structure;

import org.bernoullibs.core.family.Logs;

/** What every structure agrees on: the true value is 0, or with probability τ a responder's. */
abstract class PointMassOutcome implements Outcome {
    final Responders responders;
    final double eta;

    PointMassOutcome(Responders responders, double eta) {
        this.responders = responders;
        this.eta = eta;
    }

    final double logTau() {
        return Logs.logLogistic(eta);
    }

    final double logOneMinusTau() {
        return Logs.logLogistic(-eta);
    }

    /** The log probability of a non-responder, or of a responder at or below t. */
    final double logAtMost(double t) {
        return Math.min(0, Logs.logSum(logOneMinusTau(), logTau() + responders.logCdf(t)));
    }

    @Override
    public final double pResponder() {
        return 1 / (1 + Math.exp(-eta));
    }

    @Override
    public final double pDetect() {
        return Math.exp(logPDetect());
    }

    @Override
    public final double pAbove(double c) {
        return Math.exp(logPAbove(c));
    }

    @Override
    public final double logPAbove(double c) {
        return c < 0 ? Logs.logOneMinusExp(logTau() + responders.logCdf(c)) : logTau() + responders.logSurvival(c);
    }

    @Override
    public final double pNonResponderGivenNonDetect() {
        return Math.exp(logPNonResponderGivenNonDetect());
    }

    @Override
    public final double responderQuantile(double q) {
        return responders.quantile(q);
    }

    @Override
    public final double responderMean() {
        return responders.mean();
    }

    @Override
    public final double mean() {
        return pResponder() * responders.mean();
    }

    @Override
    public final double quantile(double q) {
        double tau = pResponder();
        if (tau == 1) {
            return responders.quantile(q);
        }
        // A family on the response's own scale has values below the non-responders' zero.
        double negative = tau * Math.exp(responders.logCdf(0));
        if (q < negative) {
            return responders.quantile(q / tau);
        }
        return q <= negative + (1 - tau) ? 0 : responders.upperQuantileOfLog(Math.min(0, Math.log((1 - q) / tau)));
    }
}
