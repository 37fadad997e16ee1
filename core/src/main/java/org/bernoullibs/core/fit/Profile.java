package org.bernoullibs.core.fit;

import org.bernoullibs.core.optimize.Ascent;
import org.bernoullibs.core.optimize.Climber;
import org.bernoullibs.core.optimize.Newton;
import org.bernoullibs.core.optimize.Vectors;

/** One parameter's profile likelihood: the highest that the others can reach while it is held. */
final class Profile {
    private static final int MOST_STEPS = 80;
    /** A profile that has not fallen far enough after this many standard errors never will. */
    private static final double FARTHEST = 1e4;

    private final Problem problem;
    private final int parameter;
    private final Sheared sheared;
    private final Newton others;
    private final double[] top;
    private final double topValue;
    /** How all parameters move, to first order, when this one moves by a standard error. */
    private final double[] trace;

    /** A point of the profile: its distance in standard errors, and the root of twice its fall. */
    private record Station(double distance, double root, double[] theta) {}

    Profile(Problem problem, Ascent best, double[][] covariance, int parameter) {
        this.problem = problem;
        this.parameter = parameter;
        Newton newton = problem.newton;
        double[] weights = problem.coordinates.combination(parameter);
        sheared = new Sheared(newton.objective(), parameter, weights);
        others = new Newton(sheared, sheared.form(newton.metric()), newton.free(), newton.cases(), newton.monitor())
                .holding(parameter);
        top = sheared.shear(best.theta());
        topValue = best.value();
        double[] covariances = sheared.shear(Vectors.times(covariance, weights));
        trace = Vectors.plus(new double[top.length], 1 / Math.sqrt(covariances[parameter]), covariances);
    }

    /** Where, on one side (1 or −1), twice the fall reaches z²; in the user's units, and NaN where it never does. */
    double end(int side, double z) {
        Station before = new Station(0, 0, Vectors.plus(top, -side, trace));
        Station inside = new Station(0, 0, top);
        double lastStride = 1;
        Station outside = null;
        double distance = z;
        for (int i = 0; i < MOST_STEPS && distance < FARTHEST; i++) {
            double[] slope = Vectors.plus(inside.theta(), -1, before.theta());
            Station station = visit(inside, slope, (distance - inside.distance()) / lastStride, side, distance);
            if (Math.abs(station.root() - z) < 1e-7) {
                return userValue(station);
            }
            if (station.root() < z) {
                lastStride = distance - inside.distance();
                before = inside;
                inside = station;
                // A far point reached by a leap may have climbed the wrong hill, so it is tried again from nearby.
                outside = outside != null && outside.distance() - distance < 1e-3 && i % 8 == 7 ? null : outside;
            } else {
                outside = station;
            }
            if (outside != null && outside.distance() - inside.distance() < 1e-8) {
                return userValue(inside);
            }
            if (parameter >= problem.coordinates.firstShape()
                    && Math.abs(inside.theta()[parameter]) > Climber.FARTHEST_SHAPE - 2) {
                break;
            }
            distance = outside == null ? beyond(before, inside, z) : between(inside, outside, z, i);
        }
        return outside == null ? Double.NaN : userValue(inside);
    }

    /** The root is nearly straight in the distance, so a secant lands close. */
    private static double beyond(Station before, Station inside, double z) {
        double rate = (inside.root() - before.root()) / (inside.distance() - before.distance());
        double stride = rate > 0 ? (z - inside.root()) / rate : Double.POSITIVE_INFINITY;
        return inside.distance() + Math.min(stride, 0.5 * inside.distance());
    }

    private static double between(Station inside, Station outside, double z, int step) {
        double share = (z - inside.root()) / (outside.root() - inside.root());
        boolean bisect = !(share > 0 && share < 1) || (step > 5 && step % 2 == 0);
        return inside.distance() + (bisect ? 0.5 : share) * (outside.distance() - inside.distance());
    }

    private Station visit(Station from, double[] slope, double times, int side, double distance) {
        double[] start = Vectors.plus(from.theta(), times, slope);
        start[parameter] = top[parameter] + side * distance * trace[parameter];
        Ascent ascent = problem.climb(others, start, Newton.Watch.NONE);
        if (!ascent.isFinished()) {
            double[] cautious = from.theta().clone();
            cautious[parameter] = start[parameter];
            Ascent second = problem.climb(others, cautious, Newton.Watch.NONE);
            ascent = second.value() > ascent.value() ? second : ascent;
        }
        return new Station(distance, Math.sqrt(2 * Math.max(0, topValue - ascent.value())), ascent.theta());
    }

    private double userValue(Station station) {
        return problem.coordinates.toUser(sheared.unshear(station.theta()))[parameter];
    }
}
