package org.bernoullibs.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bernoullibs.core.likelihood.Coordinates;
import org.bernoullibs.core.model.Coefficient.State;
import org.bernoullibs.core.model.Estimate.FlatDirection;
import org.bernoullibs.core.optimize.Cholesky;
import org.bernoullibs.core.optimize.Vectors;

/** Which of the user's parameters the data determine, and the directions in which they do not. */
record Estimability(State[] states, List<FlatDirection> directions) {
    /** A parameter runs away with a flat direction that moves it by more than this share of its SE. */
    private static final double NOTICEABLE = 1e-3;
    /** Along a shape's ridge everything drifts a little, towards a limit; there it takes this share. */
    private static final double NOTICEABLE_ON_RIDGE = 0.3;
    /** A shape below e^-8 of its ordinary value has turned the density into a spike or given it a cliff. */
    private static final double COLLAPSED = -8;

    /** The covariance is the model's, in the user's parameters. */
    static Estimability of(Problem problem, double[] theta, Identification identification, double[][] covariance) {
        Coordinates coordinates = problem.coordinates;
        State[] states = new State[theta.length];
        Arrays.fill(states, State.ALIASED);
        for (int j : problem.geometry.free()) {
            states[j] = State.ESTIMATED;
        }
        List<FlatDirection> directions = aliasDirections(problem, theta);
        for (double[] flat : identification.flat()) {
            double[] direction = coordinates.directionToUser(theta, flat);
            // Judged over as long a way again as the search has already come.
            double way = Math.max(1, Math.abs(Vectors.dot(flat, theta)) / Vectors.dot(flat, flat));
            double share = flat[theta.length - 1] == 1 ? NOTICEABLE_ON_RIDGE : NOTICEABLE;
            for (int j = 0; j < direction.length; j++) {
                if (way * Math.abs(direction[j]) > share * Math.sqrt(covariance[j][j])) {
                    states[j] = State.RUNAWAY;
                } else {
                    direction[j] = 0;
                }
            }
            directions.add(new FlatDirection(State.RUNAWAY, direction));
        }
        if (hasCollapsed(coordinates, theta, states)) {
            // The estimates then rest on a few rows at the edge, and the curvature there is no measure of their error.
            for (int j : problem.geometry.free(0, coordinates.firstLogit(), true)) {
                double[] alone = new double[theta.length];
                alone[j] = 1;
                states[j] = State.RUNAWAY;
                directions.add(new FlatDirection(State.RUNAWAY, coordinates.directionToUser(theta, alone)));
            }
        }
        return new Estimability(states, directions);
    }

    private static boolean hasCollapsed(Coordinates coordinates, double[] theta, State[] states) {
        for (int j = coordinates.firstShape(); j < theta.length; j++) {
            if (states[j] == State.RUNAWAY && theta[j] < COLLAPSED) {
                return true;
            }
        }
        return false;
    }

    private static List<FlatDirection> aliasDirections(Problem problem, double[] theta) {
        List<FlatDirection> directions = new ArrayList<>();
        int[] free = problem.geometry.free();
        double[][] gram = problem.geometry.gram();
        if (free.length == theta.length) {
            return directions;
        }
        Cholesky factor = Cholesky.of(gram, free, problem.monitor);
        if (factor == null) {
            throw new FitException(problem.spec.label());
        }
        for (int j : Identification.without(IntStream.range(0, theta.length).toArray(), free)) {
            problem.monitor.checkCancelled();
            if (problem.coordinates.isConstant(j)) {
                directions.add(new FlatDirection(State.ALIASED, problem.coordinates.constantDirection(j)));
                continue;
            }
            double[] direction = Vectors.plus(new double[theta.length], -1, factor.solve(gram[j]));
            Arrays.setAll(direction, k -> Math.abs(direction[k]) < 1e-9 ? 0 : direction[k]);
            direction[j] = 1;
            directions.add(new FlatDirection(State.ALIASED, problem.coordinates.directionToUser(theta, direction)));
        }
        return directions;
    }
}
