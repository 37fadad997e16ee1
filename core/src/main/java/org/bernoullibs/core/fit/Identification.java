package org.bernoullibs.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bernoullibs.core.likelihood.Coordinates;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.optimize.Ascent;
import org.bernoullibs.core.optimize.Cholesky;
import org.bernoullibs.core.optimize.Climber;
import org.bernoullibs.core.optimize.Point;
import org.bernoullibs.core.optimize.Rank;
import org.bernoullibs.core.optimize.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * What the data determine at the top of a climb, in standardized parameters. On a boundary the likelihood is flat in
 * some directions; holding one parameter for each leaves a regular problem in the rest.
 *
 * @param informed the parameters of that regular problem
 * @param covariance the inverse of its information, with zeros for every other parameter
 * @param flat a direction for each parameter held, in which the others follow it
 */
record Identification(int[] informed, double[][] covariance, List<double[]> flat) {
    /**
     * Where parameters run away, their variances pass a million before a climb ends. A log shape with more than this
     * is as good as one that does: its SE exceeds its whole range, and a ridge walk takes such a crest for level.
     */
    private static final double PLAINLY_FINITE_VARIANCE = 500;
    /** The information in an average row below which a direction is flat: an SE of 1,000 from 100 rows. */
    private static final double LEAST_INFORMATION = 1e-8;

    Status status() {
        return flat.isEmpty() ? Status.CONVERGED : Status.BOUNDARY;
    }

    /** Whether some flat direction moves one of these parameters. */
    boolean runsAwayIn(IntPredicate parameters) {
        return flat.stream()
                .anyMatch(direction -> IntStream.range(0, direction.length)
                        .anyMatch(j -> parameters.test(j) && Math.abs(direction[j]) > 1e-3));
    }

    /** The quick verdict that serves most fits; null where a closer look is needed. */
    static @Nullable Identification ifPlainlyRegular(Problem problem, Ascent top) {
        int[] free = problem.geometry.free();
        Cholesky factor =
                top.end() == Ascent.End.TOP ? Cholesky.of(top.point().information(), free, problem.monitor) : null;
        if (factor == null) {
            return null;
        }
        double[][] covariance = factor.inverse(problem.coordinates.size(), problem.monitor);
        for (int j : free) {
            if (!(covariance[j][j] < PLAINLY_FINITE_VARIANCE)) {
                return null;
            }
        }
        return new Identification(free, covariance, List.of());
    }

    static Identification of(Problem problem, Ascent top) {
        Identification regular = ifPlainlyRegular(problem, top);
        if (regular != null) {
            return regular;
        }
        Point point = top.point();
        int[] free = problem.geometry.free();
        int[] candidates = Arrays.stream(free)
                .filter(j -> !isHeldShape(problem.coordinates, top, j))
                .toArray();
        int[] informed = Rank.informed(
                point.information(), gram(problem, point), candidates, LEAST_INFORMATION, problem.monitor);
        Cholesky factor = Cholesky.of(point.information(), informed, problem.monitor);
        if (factor == null) {
            throw new FitException(problem.spec.label());
        }
        int last = point.theta().length - 1;
        double[][] covariance = factor.inverse(last + 1, problem.monitor);
        if (top.end() != Ascent.End.RUNAWAY && covariance[last][last] > PLAINLY_FINITE_VARIANCE) {
            return of(problem, new Ascent(point, Ascent.End.RUNAWAY, top.evaluations()));
        }
        List<double[]> flat = new ArrayList<>();
        for (int held : without(free, informed)) {
            problem.monitor.checkCancelled();
            double[] direction =
                    Vectors.plus(new double[point.theta().length], -1, factor.solve(point.information()[held]));
            direction[held] = 1;
            flat.add(direction);
        }
        return new Identification(informed, covariance, flat);
    }

    /** The cross products of the rows that inform each component. A penalty makes all rows inform the logit. */
    private static double[][] gram(Problem problem, Point point) {
        double[][] gram = problem.likelihood.informativeGram(point.theta());
        if (problem.spec.isPenalized()) {
            for (int j = problem.coordinates.firstLogit(); j < problem.coordinates.firstShape(); j++) {
                gram[j] = Vectors.plus(
                        new double[gram.length],
                        1 / problem.likelihood.cases(),
                        problem.geometry.gram()[j]);
            }
        }
        return gram;
    }

    /** A runaway ends with a shape at its bound, or else with the last shape on a ridge that has levelled out. */
    private static boolean isHeldShape(Coordinates coordinates, Ascent top, int parameter) {
        if (top.end() != Ascent.End.RUNAWAY) {
            return false;
        }
        int[] atBound = IntStream.range(coordinates.firstShape(), coordinates.size())
                .filter(j -> Math.abs(top.theta()[j]) > Climber.FARTHEST_SHAPE - 1e-6)
                .toArray();
        return atBound.length == 0 ? parameter == coordinates.size() - 1 : Arrays.binarySearch(atBound, parameter) >= 0;
    }

    /** The members of {@code all} that are not in {@code some}. */
    static int[] without(int[] all, int[] some) {
        int[] sorted = some.clone();
        Arrays.sort(sorted);
        return Arrays.stream(all)
                .filter(j -> Arrays.binarySearch(sorted, j) < 0)
                .toArray();
    }
}
