package org.bernoullibs.core.fit;

import java.util.List;
import org.bernoullibs.core.optimize.Ascent;

/**
 * The top that a search reports, and how high some others are (−∞ where it met none).
 *
 * @param rival the best finite maximum that is clearly another one
 * @param withoutPointMass the best fit in which everyone is a responder
 * @param cliff the best fit in which τ jumps from 0 to 1 along a numeric covariate
 * @param hills where else the likelihood is nearly as high, or may be
 */
record Summit(Ascent best, double rival, Hill withoutPointMass, double cliff, List<Hill> hills) {

    /** Another top with its height, or a start that may lead to one, with the height −∞. */
    record Hill(double[] theta, double height) {}
}
