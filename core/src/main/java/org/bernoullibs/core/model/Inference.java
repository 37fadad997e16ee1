package org.bernoullibs.core.model;

import org.bernoullibs.core.table.InputException;

/** How standard errors and intervals are made. */
public record Inference(StandardErrors standardErrors, Intervals intervals, double level) {
    public static final Inference DEFAULT = new Inference(StandardErrors.MODEL, Intervals.WALD, 0.95);

    public Inference {
        if (!(level > 0 && level < 1)) {
            throw new InputException(
                    "The confidence level must lie between 0 and 1, such as 0.95, but is " + level + ".");
        }
    }

    /** The source of the covariance matrix. */
    public enum StandardErrors {
        MODEL,
        /** Robust to a wrong family; and to dependence within clusters, where the data have a cluster column. */
        SANDWICH
    }

    /** The kind of confidence interval. */
    public enum Intervals {
        WALD,
        PROFILE
    }
}
