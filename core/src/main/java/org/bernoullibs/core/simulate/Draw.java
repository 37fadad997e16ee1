package org.bernoullibs.core.simulate;

import org.apache.commons.rng.UniformRandomProvider;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.structure.Outcome;
import org.bernoullibs.core.table.InputException;

/** One simulated subject. A non-responder's true value is 0. */
record Draw(boolean responder, double value, boolean detect) {
    /** Always takes two numbers, so that the subjects after this one do not depend on the parameters of this one. */
    static Draw of(Outcome outcome, Family family, UniformRandomProvider random) {
        boolean responder = RandomStreams.openUnit(random) < outcome.pResponder();
        double u = RandomStreams.openUnit(random);
        double value = responder ? outcome.responderQuantile(u) : 0;
        boolean detect = responder && outcome.detects(value);
        if (!Double.isFinite(value) || (detect && family.logScale() && value <= 0)) {
            throw new InputException("A simulated value is too large or too small for a number. Check the coefficients"
                    + (family.logScale() ? ", which act on the logarithm of the response," : "")
                    + " and the shape.");
        }
        return new Draw(responder, value, detect);
    }

    /** The subject above whom lies the share exp(logSurvival) of all. */
    static Draw at(Outcome outcome, double logSurvival) {
        double q = Math.min(1 - Math.exp(logSurvival) / outcome.pResponder(), Math.nextDown(1.0));
        double value = q > 0 ? outcome.responderQuantile(q) : 0;
        return new Draw(q > 0, value, q > 0 && outcome.detects(value));
    }

    /** What the assay reports: the value of a detect, else the limit. */
    double reported(double limit) {
        return detect ? value : limit;
    }
}
