package org.bernoullibs.core.fit;

import org.bernoullibs.core.optimize.Ascent;

/**
 * The top that a search reports, and how high some others are (−∞ where it met none).
 *
 * @param rival the best finite maximum that is clearly another one
 * @param withoutPointMass the best fit in which everyone is a responder
 * @param cliff the best fit in which τ jumps from 0 to 1 along a numeric covariate
 */
record Summit(Ascent best, double rival, double withoutPointMass, double cliff) {}
