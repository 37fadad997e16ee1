package org.bernoullibs.core.fit;

import java.util.List;
import org.bernoullibs.core.optimize.Ascent;
import org.bernoullibs.core.optimize.Climber;
import org.bernoullibs.core.optimize.Newton;
import org.bernoullibs.core.optimize.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * One parameter's profile likelihood: the highest that the others can reach while it is held. Walking out from the top
 * follows one ridge only, so wherever that has fallen far enough, the search's other hills are asked for a higher one.
 */
final class Profile {
    private static final int MOST_STEPS = 80;
    private static final int MOST_RIDGES = 5;
    /** A profile that has not fallen far enough after this many standard errors never will. */
    private static final double FARTHEST = 1e4;

    private final Problem problem;
    private final int parameter;
    private final Sheared sheared;
    private final Newton others;
    private final double[] top;
    private final double topValue;
    private final List<Summit.Hill> hills;
    /** How all parameters move, to first order, when this one moves by a standard error. */
    private final double[] trace;

    /** A point of the profile: its distance in standard errors, and the root of twice its fall. */
    private record Station(double distance, double root, double[] theta) {}

    Profile(Problem problem, Summit summit, double[][] covariance, int parameter) {
        this.problem = problem;
        this.parameter = parameter;
        Newton newton = problem.newton;
        double[] weights = problem.coordinates.combination(parameter);
        sheared = new Sheared(newton.objective(), parameter, weights);
        others = new Newton(sheared, sheared.form(newton.metric()), newton.free(), newton.cases(), newton.monitor())
                .holding(parameter);
        top = sheared.shear(summit.best().theta());
        topValue = summit.best().value();
        hills = summit.hills();
        double[] covariances = sheared.shear(Vectors.times(covariance, weights));
        trace = Vectors.plus(new double[top.length], 1 / Math.sqrt(covariances[parameter]), covariances);
    }

    /** Where, on one side (1 or −1), twice the fall last reaches z²; in the user's units, and NaN where it never does. */
    double end(int side, double z) {
        Station end = walk(new Station(-1, -1, Vectors.plus(top, -side, trace)), new Station(0, 0, top), side, z);
        for (int ridge = 1; end != null && ridge < MOST_RIDGES; ridge++) {
            Station higher = challenge(end, side, z);
            if (higher == null) {
                break;
            }
            end = walk(new Station(higher.distance() - 1, higher.root() - 1, higher.theta()), higher, side, z);
        }
        return end == null ? Double.NaN : problem.coordinates.toUser(sheared.unshear(end.theta()))[parameter];
    }

    /** A point at or beyond this end that is still inside the interval, if another hill leads to one. */
    private @Nullable Station challenge(Station end, int side, double z) {
        for (Summit.Hill hill : hills) {
            double[] theta = sheared.shear(hill.theta());
            double own = side * (theta[parameter] - top[parameter]) / trace[parameter];
            boolean isInside = root(hill.height()) < z && own < FARTHEST;
            Station station = visit(theta, theta, side, isInside ? Math.max(own, end.distance()) : end.distance());
            if (station.root() < z - 1e-3) {
                return station;
            }
        }
        return null;
    }

    /** Follows one ridge from a point inside the interval to its end; null where there is none. */
    private @Nullable Station walk(Station previous, Station start, int side, double z) {
        Station before = previous;
        Station inside = start;
        Station outside = null;
        for (int i = 0; i < MOST_STEPS; i++) {
            double distance = outside == null ? beyond(before, inside, z) : between(inside, outside, z, i);
            if (distance > FARTHEST || hasRunAway(inside)) {
                return null;
            }
            double onward = (distance - inside.distance()) / (inside.distance() - before.distance());
            double[] guess = Vectors.plus(inside.theta(), onward, Vectors.plus(inside.theta(), -1, before.theta()));
            Station station = visit(guess, inside.theta(), side, distance);
            if (Math.abs(station.root() - z) < 1e-7) {
                return station;
            }
            if (station.root() < z) {
                before = inside;
                inside = station;
                // A far point reached by a leap may have climbed the wrong hill, so it is tried again from nearby.
                outside = outside != null && outside.distance() - distance < 1e-3 && i % 8 == 7 ? null : outside;
            } else {
                outside = station;
            }
            if (outside != null && outside.distance() - inside.distance() < 1e-8) {
                break;
            }
        }
        return outside == null ? null : inside;
    }

    private boolean hasRunAway(Station station) {
        return parameter >= problem.coordinates.firstShape()
                && Math.abs(station.theta()[parameter]) > Climber.FARTHEST_SHAPE - 2;
    }

    /** The root is nearly straight in the distance, so a secant lands close. */
    private static double beyond(Station before, Station inside, double z) {
        double rate = (inside.root() - before.root()) / (inside.distance() - before.distance());
        double stride = rate > 0 ? (z - inside.root()) / rate : Double.POSITIVE_INFINITY;
        return inside.distance() + Math.min(stride, Math.max(2, 0.5 * inside.distance()));
    }

    private static double between(Station inside, Station outside, double z, int step) {
        double share = (z - inside.root()) / (outside.root() - inside.root());
        boolean bisect = !(share > 0 && share < 1) || (step > 5 && step % 2 == 0);
        return inside.distance() + (bisect ? 0.5 : share) * (outside.distance() - inside.distance());
    }

    /** Holds the parameter at this distance, and climbs from the guess or, failing that, from the safe start. */
    private Station visit(double[] guess, double[] safe, int side, double distance) {
        double held = top[parameter] + side * distance * trace[parameter];
        Ascent ascent = climb(guess, held);
        if (!ascent.isFinished()) {
            Ascent second = climb(safe, held);
            ascent = second.value() > ascent.value() ? second : ascent;
        }
        return new Station(distance, root(ascent.value()), ascent.theta());
    }

    private Ascent climb(double[] from, double held) {
        double[] start = from.clone();
        start[parameter] = held;
        return problem.climb(others, start, Newton.Watch.NONE);
    }

    private double root(double height) {
        return Math.sqrt(2 * Math.max(0, topValue - height));
    }
}
