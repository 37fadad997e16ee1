package org.bernoullibs.core.optimize;

/** A smooth function to maximize. */
@FunctionalInterface
public interface Objective {

    Point evaluate(double[] theta);
}
