package org.bernoullibs.core.model;

import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.structure.Structure;

/**
 * Which model to fit.
 *
 * @param penalized whether a weak penalty keeps the logit coefficients finite
 */
public record ModelSpec(Structure structure, Family family, boolean penalized) {

    /** The name in sentences and plots. */
    public String label() {
        return structure.label() + ", " + family.label() + (isPenalized() ? ", penalized" : "");
    }

    /** Whether there is a penalty and a logit component for it to act on. */
    public boolean isPenalized() {
        return penalized && structure.hasLogit();
    }
}
