package org.bernoullibs.core.structure;

import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.family.Family;

/** A non-detect is a true zero, and responders follow the family truncated at the limit (Cragg 1971). */
record Hurdle() implements Structure {

    @Override
    public String id() {
        return "hurdle";
    }

    @Override
    public String label() {
        return "hurdle";
    }

    @Override
    public boolean usesDetectLimits() {
        return true;
    }

    @Override
    public String meaning() {
        return "A non-detect is a true zero, and a responder's value always lies above the limit.";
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
        terms.truncate(distribution, from, to);
        terms.responders(from, to);
    }

    @Override
    public Outcome outcome(Family family, Distribution distribution, double mu, double eta, double limit) {
        return new UncensoredOutcome(new Responders(family, distribution, mu, limit), eta);
    }
}
