package org.bernoullibs.core.predict;

/** All that a prediction needs of a row: its two linear predictors, and its limit (NaN where unknown). */
record Point(double mu, double eta, double limit) {}
