package org.bernoullibs.core.fit;

import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.core.likelihood.Coordinates;
import org.bernoullibs.core.likelihood.Moments;
import org.bernoullibs.core.optimize.Cholesky;
import org.bernoullibs.core.optimize.Vectors;
import org.bernoullibs.core.structure.Structure;

/** Starting values from least squares. None depends on units or on chance. */
final class Starts {
    /** Log odds at which τ is 1 to the last bit. */
    private static final double CERTAINTY = 40;
    /** How far the log odds of a steep start rise over a covariate's range. */
    private static final double RISE = 24;

    private static final int MOST_EDGES = 24;

    private final Problem problem;
    private final Coordinates coordinates;
    private final Moments moments;
    private final Line detects;
    /** The logit of the share of detects, and the direction in which that share rises. */
    private final double detectLogOdds;

    private final double[] detectSlopes;

    /** A least-squares fit of the continuous component, and its residuals' spread, in standardized units. */
    private record Line(double[] theta, double spread) {}

    Starts(Problem problem) {
        this.problem = problem;
        coordinates = problem.coordinates;
        moments = problem.moments();
        detects = line(moments.detects());
        double share = (moments.detects().cases() + 0.5) / (moments.all().cases() + 1);
        detectLogOdds = Math.log(share / (1 - share));
        double[] right = new double[coordinates.size()];
        for (int j = coordinates.firstLogit(); j < coordinates.firstShape(); j++) {
            int intercept = coordinates.firstLogit();
            double excess = moments.detects().gram()[j][intercept]
                    - share * moments.all().gram()[j][intercept];
            right[j] = excess / (share * (1 - share));
        }
        detectSlopes = solve(moments.all().gram(), right, coordinates.firstLogit(), coordinates.firstShape());
    }

    private Line line(Moments.Part part) {
        double[] theta = solve(part.gram(), part.crossed(), 0, coordinates.firstLogit());
        double residualSquares = Math.max(0, part.squares() - Vectors.dot(theta, part.crossed()));
        double freedom = Math.max(1, part.cases() - coordinates.firstLogit());
        return new Line(theta, Math.max(1e-3, Math.sqrt(residualSquares / freedom)));
    }

    /** Least squares with a slight ridge, since the detects alone may not determine every coefficient. */
    private double[] solve(double[][] gram, double[] right, int from, int to) {
        double[][] ridged = Vectors.copy(gram);
        for (int j = from; j < to; j++) {
            ridged[j][j] += 1e-9 * problem.geometry.gram()[j][j];
        }
        Cholesky factor = Cholesky.of(ridged, problem.geometry.free(from, to, true), problem.monitor);
        return factor == null ? new double[right.length] : factor.solve(right);
    }

    /** One start for each of the family's starting shapes, which takes the detects for all the responders. */
    List<double[]> fromDetects() {
        return around(detects, 1, 0.5);
    }

    /** The starts of a model in which the logit component does not bear on the continuous one. */
    List<double[]> forResponders() {
        List<double[]> starts = new ArrayList<>();
        Structure structure = problem.spec.structure();
        starts.addAll(structure.hidesResponders() ? around(line(moments.all()), 1.3, 0.55) : fromDetects());
        if (starts.size() > 1) {
            // A family with unusual shapes has several hills. Here the detects are its upper part.
            starts.addAll(around(detects, 1.5, 0.75));
        }
        if (structure.usesDetectLimits()) {
            // Truncation may have left no more than a tail.
            starts.addAll(around(detects, 3, 0.9));
        }
        return starts;
    }

    double[] withoutPointMass(double[] theta) {
        return withFlatLogit(theta, CERTAINTY);
    }

    double[] withFewNonResponders(double[] theta) {
        return withFlatLogit(theta, 2.5);
    }

    /** For each end of each numeric logit covariate, a start with non-responders near that end alone. */
    List<double[]> withNonRespondersAtEdges(double[] theta) {
        List<double[]> starts = new ArrayList<>();
        for (int j : problem.geometry.free(coordinates.firstLogit() + 1, coordinates.firstShape(), true)) {
            if (coordinates.levelsAround(j) == 0 && starts.size() < MOST_EDGES) {
                double least = coordinates.least(j);
                double most = coordinates.most(j);
                starts.add(rising(theta, j, least, most));
                starts.add(rising(theta, j, most, least));
            }
        }
        return starts;
    }

    private double[] rising(double[] theta, int parameter, double edge, double opposite) {
        double slope = RISE / (opposite - edge);
        double[] start = withFlatLogit(theta, 0.5 - slope * edge);
        start[parameter] = slope;
        return start;
    }

    /** Starts on a line with its spread widened, and with the line at this quantile of the responders. */
    private List<double[]> around(Line line, double widening, double quantile) {
        List<double[]> starts = new ArrayList<>();
        double unit = coordinates.responseUnit();
        for (double[] shapes : problem.spec.family().startingShapes(widening * line.spread() * unit)) {
            double[] theta = line.theta().clone();
            theta[0] -= problem.spec.family().at(shapes).quantile(quantile) / unit;
            coordinates.setShapes(theta, shapes);
            starts.add(withLogit(theta, 0, 1));
        }
        return starts;
    }

    /** A copy whose log odds are those of a detect, raised by {@code lift}, with the slopes multiplied. */
    private double[] withLogit(double[] theta, double lift, double slopes) {
        double[] start = theta.clone();
        for (int j = coordinates.firstLogit(); j < coordinates.firstShape(); j++) {
            start[j] = slopes * detectSlopes[j] + (j == coordinates.firstLogit() ? detectLogOdds + lift : 0);
        }
        return start;
    }

    /** A copy in which every row has these log odds. */
    private double[] withFlatLogit(double[] theta, double logOdds) {
        return withLogit(theta, logOdds - detectLogOdds, 0);
    }
}
