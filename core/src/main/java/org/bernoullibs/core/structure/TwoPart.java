package org.bernoullibs.core.structure;

import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.family.Family;

/** A non-detect is a true zero, and the limit plays no part (Cragg 1971). */
record TwoPart() implements Structure {

    @Override
    public String id() {
        return "two-part";
    }

    @Override
    public String label() {
        return "two-part";
    }

    @Override
    public String meaning() {
        return "A non-detect is a true zero, and every responder is detected.";
    }

    @Override
    public boolean hidesResponders() {
        return false;
    }

    @Override
    public void nonDetects(RowTerms terms, int from, int to) {
        terms.nonResponders(from, to);
    }

    @Override
    public void detects(Distribution distribution, RowTerms terms, int from, int to) {
        terms.responders(from, to);
    }

    @Override
    public Outcome outcome(Family family, Distribution distribution, double mu, double eta, double limit) {
        return new UncensoredOutcome(new Responders(family, distribution, mu, Double.NEGATIVE_INFINITY), eta);
    }
}
