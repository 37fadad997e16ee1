package org.bernoullibs.core.fit;

import org.bernoullibs.core.likelihood.Coordinates;
import org.bernoullibs.core.optimize.Objective;
import org.bernoullibs.core.optimize.Point;
import org.bernoullibs.core.optimize.Vectors;

/**
 * A log-likelihood less the mean of η² over the rows, divided by 2 × 2.5². That is a normal prior with standard
 * deviation 2.5 on the intercept and on each standardized, decorrelated logit coefficient, so it depends neither on
 * the covariates' units nor on the reference levels.
 *
 * @param gram the columns' cross products
 * @param strength what multiplies them
 */
record Penalized(Objective likelihood, Coordinates coordinates, double[][] gram, double strength) implements Objective {
    private static final double PRIOR_VARIANCE = 2.5 * 2.5;

    /** The penalty for data in which one independent row stands for {@code inflation} cases. */
    static Penalized of(Objective likelihood, Coordinates coordinates, double[][] gram, double inflation) {
        return new Penalized(likelihood, coordinates, gram, inflation / (PRIOR_VARIANCE * gram[0][0]));
    }

    @Override
    public Point evaluate(double[] theta) {
        Point point = likelihood.evaluate(theta);
        double value = point.value();
        // The arrays are fresh, and nobody else has seen them.
        for (int j = coordinates.firstLogit(); j < coordinates.firstShape(); j++) {
            double slope = strength * Vectors.dot(gram[j], theta);
            value -= 0.5 * slope * theta[j];
            point.gradient()[j] -= slope;
            Vectors.addTo(point.information()[j], strength, gram[j], 0);
        }
        return new Point(theta, value, point.gradient(), point.information());
    }
}
