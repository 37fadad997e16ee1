package org.bernoullibs.core.structure;

import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.family.Jet;
import org.bernoullibs.core.family.Jets;

/** A non-detect is a non-responder, or a responder below the limit (Moulton and Halsey 1995). */
record Mixture() implements Structure {
    /** Log odds whose probability rounds to 0. */
    private static final double IMPOSSIBLE = -750;

    @Override
    public String id() {
        return "mixture";
    }

    @Override
    public String label() {
        return "mixture";
    }

    @Override
    public String meaning() {
        return "A non-detect is either a non-responder or a responder whose value lies below the limit.";
    }

    @Override
    public boolean hidesResponders() {
        return true;
    }

    @Override
    public void nonDetects(RowTerms terms, int from, int to) {
        // 1 − τ + τ F = (1 + exp(η + log F)) / (1 + exp η), and η + log F is the log odds of a hidden responder.
        Jets jets = terms.jets;
        double[] logOdds = terms.spare;
        hiddenLogOdds(terms, logOdds, from, to);
        terms.hidden.compute(logOdds, from, to);
        value(terms, from, to);
        slope(terms, from, to);
        double[] variance = terms.spare;
        curvature(terms, variance, from, to);
        product(terms.em, variance, jets.m, from, to);
        product(terms.ea, variance, jets.a, from, to);
        if (jets.hasSecondShape) {
            product(terms.eb, variance, jets.b, from, to);
        }
        jets.compose(terms.hidden.yes, variance, from, to);
    }

    private static void hiddenLogOdds(RowTerms terms, double[] logOdds, int from, int to) {
        for (int i = from; i < to; i++) {
            logOdds[i] = terms.eta[i] + terms.jets.value[i];
            if (logOdds[i] < IMPOSSIBLE) {
                // The derivatives of log F may have overflowed, and 0 times infinity would be NaN.
                terms.jets.set(i, new Jet());
                logOdds[i] = IMPOSSIBLE;
            }
        }
    }

    private static void value(RowTerms terms, int from, int to) {
        double[] value = terms.jets.value;
        for (int i = from; i < to; i++) {
            double unlikely = terms.hidden.negative[i];
            value[i] = (1 - unlikely) * value[i] + (terms.responder.negative[i] - unlikely) * terms.eta[i];
            terms.factor[i] = terms.responder.larger[i] / terms.hidden.larger[i];
        }
    }

    /** The probability of being hidden less τ, from the side on which that does not cancel. */
    private static void slope(RowTerms terms, int from, int to) {
        Logistic responder = terms.responder;
        Logistic hidden = terms.hidden;
        for (int i = from; i < to; i++) {
            double low = responder.negative[i];
            terms.e[i] = low * (hidden.yes[i] - responder.yes[i]) + (1 - low) * (responder.no[i] - hidden.no[i]);
        }
    }

    private static void curvature(RowTerms terms, double[] variance, int from, int to) {
        for (int i = from; i < to; i++) {
            double own = terms.hidden.yes[i] * terms.hidden.no[i];
            terms.ee[i] = own - terms.responder.yes[i] * terms.responder.no[i];
            variance[i] = own;
        }
    }

    private static void product(double[] out, double[] x, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = x[i] * y[i];
        }
    }

    @Override
    public void detects(Distribution distribution, RowTerms terms, int from, int to) {
        terms.responders(from, to);
    }

    @Override
    public Outcome outcome(Family family, Distribution distribution, double mu, double eta, double limit) {
        return new CensoredOutcome(new Responders(family, distribution, mu, Double.NEGATIVE_INFINITY), eta, limit);
    }
}
