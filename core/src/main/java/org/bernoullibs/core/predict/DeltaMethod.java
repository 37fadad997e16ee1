package org.bernoullibs.core.predict;

import java.util.function.ToDoubleFunction;
import org.bernoullibs.core.structure.Outcome;

/**
 * Standard errors of functions of one row's outcome. A row depends on the parameters only through μ, η and the shapes,
 * so central differences in those few coordinates give any gradient.
 *
 * @param up the outcome one step up each coordinate
 * @param covariance of the coordinates
 * @param moves how each flat direction changes the coordinates
 */
record DeltaMethod(
        Point point,
        Outcome centre,
        Outcome[] up,
        Outcome[] down,
        double[] steps,
        double[][] covariance,
        double[][] moves) {

    double[] gradient(ToDoubleFunction<Outcome> function) {
        double[] gradient = new double[steps.length];
        for (int k = 0; k < steps.length; k++) {
            gradient[k] = (function.applyAsDouble(up[k]) - function.applyAsDouble(down[k])) / (2 * steps[k]);
        }
        return gradient;
    }

    double standardError(double[] gradient) {
        double variance = 0;
        for (int k = 0; k < steps.length; k++) {
            for (int l = 0; l < steps.length; l++) {
                variance += gradient[k] * covariance[k][l] * gradient[l];
            }
        }
        return Math.sqrt(variance);
    }

    /** Whether a function with this gradient stays put along every flat direction, next to a change of the given size. */
    boolean isEstimable(double[] gradient, double unit) {
        for (double[] move : moves) {
            double change = 0;
            for (int k = 0; k < steps.length; k++) {
                change += gradient[k] * move[k];
            }
            if (!(Math.abs(change) <= FlatDirections.NEGLIGIBLE * unit)) {
                return false;
            }
        }
        return true;
    }
}
