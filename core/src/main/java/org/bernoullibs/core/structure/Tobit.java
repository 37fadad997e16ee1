package org.bernoullibs.core.structure;

import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.family.Family;

/** Everyone is a responder, and a non-detect lies below the limit (Tobin 1958). */
record Tobit() implements Structure {

    @Override
    public String id() {
        return "tobit";
    }

    @Override
    public String label() {
        return "tobit";
    }

    @Override
    public boolean hasLogit() {
        return false;
    }

    @Override
    public String meaning() {
        return "Everyone is a responder, and a non-detect is a value below the limit.";
    }

    @Override
    public boolean hidesResponders() {
        return true;
    }

    @Override
    public void nonDetects(RowTerms terms, int from, int to) {
        terms.withoutLogit(from, to);
    }

    @Override
    public void detects(Distribution distribution, RowTerms terms, int from, int to) {
        terms.withoutLogit(from, to);
    }

    @Override
    public Outcome outcome(Family family, Distribution distribution, double mu, double eta, double limit) {
        Responders everyone = new Responders(family, distribution, mu, Double.NEGATIVE_INFINITY);
        return new CensoredOutcome(everyone, Double.POSITIVE_INFINITY, limit);
    }
}
