package org.bernoullibs.core.structure;

import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.family.Inlined;
import org.bernoullibs.core.family.Jet;
import org.bernoullibs.core.family.Logs;

/**
 * One row's log-likelihood with its derivatives: those of {@link #jet}, and those that involve the logit predictor
 * ({@code e}). The value is {@code jet.value − log(divisor)}: the divisor lies between ½ and 2, so a caller can
 * multiply hundreds of them and take one logarithm. Overwritten row after row.
 */
public final class RowTerm {
    public final Jet jet = new Jet();
    public double divisor = 1;
    public double e;
    public double ee;
    public double em;
    public double ea;
    public double eb;

    private final Jet other = new Jet();

    public double value() {
        return jet.value - Math.log(divisor);
    }

    /** Sets the jet to log (F(upper) − F(lower)), from the tail in which that does not cancel. */
    public void interval(Distribution distribution, double lower, double upper) {
        distribution.logCdf(lower, other);
        if (other.value < -Math.log(2)) {
            distribution.logCdf(upper, jet);
        } else {
            distribution.logSurvival(lower, jet);
            distribution.logSurvival(upper, other);
        }
        if (other.value > Double.NEGATIVE_INFINITY) {
            other.add(-1, jet);
            double share = Logs.oneMinusExp(other.value);
            double odds = Math.exp(other.value) / share;
            other.compose(Math.log(share), -odds, -odds / share);
            jet.add(1, other);
        }
    }

    /** Divides the row's likelihood by the probability of exceeding the limit. */
    void truncate(Distribution distribution, double limit) {
        distribution.logSurvival(limit, other);
        jet.add(-1, other);
    }

    /** Multiplies the row's likelihood by τ (sign 1) or by 1 − τ (sign −1). */
    void timesLogistic(double eta, int sign) {
        double x = sign * eta;
        double w = Inlined.exp(-Math.abs(x));
        divisor = 1 + w;
        double larger = 1 / divisor;
        jet.value += x < 0 ? x : 0;
        e = sign * (x < 0 ? larger : w * larger);
        ee = -w * larger * larger;
        em = 0;
        ea = 0;
        eb = 0;
    }

    /** Sets the row's likelihood to 1 − τ. */
    void nonResponder(double eta) {
        jet.compose(0, 0, 0);
        timesLogistic(eta, -1);
    }
}
