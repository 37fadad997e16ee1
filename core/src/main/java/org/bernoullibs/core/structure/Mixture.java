package org.bernoullibs.core.structure;

import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.family.Inlined;
import org.bernoullibs.core.family.Jet;

/** A non-detect is a non-responder, or a responder below the limit (Moulton and Halsey 1995). */
record Mixture() implements Structure {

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
    public void nonDetect(double eta, RowTerm term) {
        // 1 − τ + τ F = (1 + exp(η + log F)) / (1 + exp η), and η + log F is the log odds of a hidden responder.
        Jet jet = term.jet;
        double logOdds = eta + jet.value;
        double w = Inlined.exp(-Math.abs(logOdds));
        double larger = 1 / (1 + w);
        double hidden = logOdds < 0 ? w * larger : larger;
        double notHidden = logOdds < 0 ? larger : w * larger;
        double variance = hidden * notHidden;

        double v = Inlined.exp(-Math.abs(eta));
        double largerTau = 1 / (1 + v);
        term.divisor = (1 + v) * larger;
        term.e = eta > 0 ? v * largerTau - notHidden : hidden - v * largerTau;
        term.ee = variance - v * largerTau * largerTau;
        term.em = variance == 0 ? 0 : variance * jet.m;
        term.ea = variance == 0 ? 0 : variance * jet.a;
        term.eb = variance == 0 ? 0 : variance * jet.b;
        jet.compose(logOdds > 0 ? jet.value : eta > 0 ? -eta : 0, hidden, variance);
    }

    @Override
    public void detect(Distribution distribution, double limit, double eta, RowTerm term) {
        term.timesLogistic(eta, 1);
    }

    @Override
    public Outcome outcome(Family family, Distribution distribution, double mu, double eta, double limit) {
        return new CensoredOutcome(new Responders(family, distribution, mu, Double.NEGATIVE_INFINITY), eta, limit);
    }
}
