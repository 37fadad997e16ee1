package org.bernoullibs.core.study;

import java.util.Locale;

/** What a study does with a fit that has no finite maximum. Failed fits are always left out. Both are counted. */
public enum BoundaryFits {
    /** It counts for the parameters that it still estimates, as it would for a user. */
    ESTIMABLE("counted for the parameters that they still estimate"),
    /** It is left out for every parameter. */
    EXCLUDED("left out");

    private final String label;

    BoundaryFits(String label) {
        this.label = label;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }
}
