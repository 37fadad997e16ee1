package org.bernoullibs.core.structure;

/** An outcome in which the responders are exactly the detects. */
final class UncensoredOutcome extends PointMassOutcome {

    UncensoredOutcome(Responders responders, double eta) {
        super(responders, eta);
    }

    @Override
    public double logPNonResponderGivenNonDetect() {
        return 0;
    }

    @Override
    public double logPDetect() {
        return logTau();
    }

    @Override
    public double logPNonDetect() {
        return logOneMinusTau();
    }

    @Override
    public double logSurvival(double t) {
        return logTau() + responders.logSurvival(t);
    }

    @Override
    public double logCdf(double t) {
        return logAtMost(t);
    }

    @Override
    public double meanGivenNonDetect() {
        return 0;
    }

    @Override
    public boolean detects(double value) {
        return true;
    }
}
