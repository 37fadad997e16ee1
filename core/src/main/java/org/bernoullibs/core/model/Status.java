package org.bernoullibs.core.model;

import java.util.Locale;

/** How a fit ended. A search that failed gives no model at all. */
public enum Status {
    /** At a finite maximum. */
    CONVERGED,
    /** The likelihood keeps rising as some parameters run away; the model stands for that limit. */
    BOUNDARY;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
