package org.bernoullibs.core.optimize;

/**
 * An objective's value at some parameters, with its gradient and its information (the negated Hessian). The value is
 * −∞ where any of them is not finite. Nobody changes the arrays.
 */
public record Point(double[] theta, double value, double[] gradient, double[][] information) {

    public boolean isFinite() {
        return value > Double.NEGATIVE_INFINITY;
    }
}
