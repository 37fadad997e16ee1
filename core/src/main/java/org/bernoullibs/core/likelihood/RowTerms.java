package org.bernoullibs.core.likelihood;

import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.structure.RowTerm;
import org.bernoullibs.core.structure.Structure;

/** A structure and one member of a family, which together give any row's log-likelihood. */
public record RowTerms(Structure structure, Distribution distribution) {
    private static final byte EXACT = Censoring.EXACT.code();
    private static final byte BELOW = Censoring.BELOW.code();
    private static final byte ABOVE = Censoring.ABOVE.code();

    /** Writes a row's term. Its value, upper bound and floor are on the working scale, less μ. */
    public void write(byte kind, double value, double upper, double floor, double eta, RowTerm term) {
        if (kind == BELOW) {
            if (value == Double.NEGATIVE_INFINITY) {
                // Simulated in a row that has no limit, so nothing could have hidden a responder.
                term.nonResponder(eta);
            } else {
                structure.nonDetect(distribution, value, eta, term);
            }
            return;
        }
        if (kind == EXACT) {
            distribution.logDensity(value, term.jet);
        } else if (kind == ABOVE) {
            distribution.logSurvival(value, term.jet);
        } else {
            term.interval(distribution, value, upper);
        }
        // A flagged detect may lie under its own limit, which then was evidently no higher than the value.
        structure.detect(distribution, floor < value ? floor : value, eta, term);
    }
}
