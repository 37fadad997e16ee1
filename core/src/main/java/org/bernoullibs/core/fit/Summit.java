package org.bernoullibs.core.fit;

import org.bernoullibs.core.optimize.Ascent;

/**
 * The highest point that a search found, and how high two others are (−∞ where it met none).
 *
 * @param rival the best finite maximum that is clearly another one
 * @param withoutPointMass the best fit in which everyone is a responder
 */
record Summit(Ascent best, double rival, double withoutPointMass) {}
