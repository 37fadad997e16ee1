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

    /** The first step: writes the family's part. The value and upper bound are on the working scale, less μ. */
    public void begin(byte kind, double value, double upper, RowTerm term) {
        if (kind == EXACT) {
            distribution.logDensity(value, term.jet);
        } else if (kind == ABOVE) {
            distribution.logSurvival(value, term.jet);
        } else if (kind != BELOW) {
            term.interval(distribution, value, upper);
        } else if (value == Double.NEGATIVE_INFINITY) {
            // Simulated in a row that has no limit, so nothing could have hidden a responder.
            term.jet.compose(Double.NEGATIVE_INFINITY, 0, 0);
        } else if (structure.hidesResponders()) {
            distribution.logCdf(value, term.jet);
        }
    }

    /** The second step: adds the structure's part. The floor is the row's {@link #floor}, less μ. */
    public void complete(byte kind, double floor, double eta, RowTerm term) {
        if (kind == BELOW) {
            structure.nonDetect(eta, term);
        } else {
            structure.detect(distribution, floor, eta, term);
        }
    }

    /** Where a detect is truncated. A flagged detect may lie under its limit, which then cannot have been higher. */
    public static double floor(double value, double limit) {
        return limit < value ? limit : value;
    }
}
