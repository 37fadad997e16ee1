package org.bernoullibs.core.predict;

/** A confidence interval. An end that does not exist is not finite. */
record Interval(double lower, double upper) {
    static final Interval NONE = new Interval(Double.NaN, Double.NaN);
}
