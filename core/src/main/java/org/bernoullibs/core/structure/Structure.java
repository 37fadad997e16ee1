package org.bernoullibs.core.structure;

import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.family.Family;

/** How being a responder and a responder's value combine. {@link Structures} lists them. Eta is the logit predictor. */
public interface Structure {

    /** The name on the command line and in stored models. */
    String id();

    /** The name in sentences and plots. */
    String label();

    /** One sentence that tells a user what a non-detect is under this structure. */
    String meaning();

    default boolean hasLogit() {
        return true;
    }

    /** Whether a detect's likelihood depends on its limit. */
    default boolean usesDetectLimits() {
        return false;
    }

    /** Whether a non-detect may be a responder, so that it informs the continuous component. */
    boolean hidesResponders();

    /** Whether responders follow the family untruncated, so that a coefficient scales their median. */
    default boolean givesMedianRatios() {
        return !usesDetectLimits();
    }

    /** Completes these non-detects' terms. Where the structure hides responders, the jets hold log F at the limit. */
    void nonDetects(RowTerms terms, int from, int to);

    /** Completes these detects' terms, whose jets hold the family's part. */
    void detects(Distribution distribution, RowTerms terms, int from, int to);

    /** A row's outcome. Here the limit is on the response's scale: −∞ where there is none, NaN where unknown. */
    Outcome outcome(Family family, Distribution distribution, double mu, double eta, double limit);
}
