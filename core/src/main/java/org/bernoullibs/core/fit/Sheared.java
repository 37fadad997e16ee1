package org.bernoullibs.core.fit;

import org.bernoullibs.core.optimize.Objective;
import org.bernoullibs.core.optimize.Point;
import org.bernoullibs.core.optimize.Vectors;

/**
 * An objective in which one parameter is replaced by a combination of parameters, so that the combination can be held.
 *
 * @param weights the combination, with 1 for the parameter that it replaces
 */
record Sheared(Objective objective, int parameter, double[] weights) implements Objective {

    double[] shear(double[] theta) {
        double[] sheared = theta.clone();
        sheared[parameter] = Vectors.dot(weights, theta);
        return sheared;
    }

    double[] unshear(double[] sheared) {
        double[] theta = sheared.clone();
        theta[parameter] = 0;
        theta[parameter] = sheared[parameter] - Vectors.dot(weights, theta);
        return theta;
    }

    @Override
    public Point evaluate(double[] sheared) {
        Point point = objective.evaluate(unshear(sheared));
        return new Point(sheared, point.value(), slopes(point.gradient()), form(point.information()));
    }

    /** A quadratic form in the sheared parameters. */
    double[][] form(double[][] matrix) {
        double[][] sheared = new double[matrix.length][];
        double[] own = slopes(matrix[parameter]);
        for (int j = 0; j < matrix.length; j++) {
            sheared[j] = j == parameter ? own : Vectors.plus(slopes(matrix[j]), -weights[j], own);
        }
        return sheared;
    }

    private double[] slopes(double[] gradient) {
        double[] sheared = Vectors.plus(gradient, -gradient[parameter], weights);
        sheared[parameter] = gradient[parameter];
        return sheared;
    }
}
