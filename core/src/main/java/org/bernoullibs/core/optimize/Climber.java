package org.bernoullibs.core.optimize;

import org.bernoullibs.core.optimize.Ascent.End;
import org.bernoullibs.core.optimize.Newton.Watch;

/**
 * Climbs from one start to its top. Newton's method does nearly all of that, but it crawls along a ridge that curves
 * as a shape runs away (a truncated normal turning into an exponential, say). There the climber steps in the last
 * shape alone, and lets Newton's method put the other parameters back on the ridge.
 *
 * @param firstShape the parameters from this one on are logs of shapes, about 0 for ordinary values
 */
public record Climber(Newton newton, int firstShape) {
    /** A shape nine million times, or a nine-millionth of, its ordinary value has run away. */
    public static final double FARTHEST_SHAPE = 16;

    /** This far out on a ridge, rounding can swamp the slope before the walk sees it level out. */
    private static final double FAR_SHAPE = 6;

    private static final int DIRECT_STEPS = 70;
    private static final int LAST_STEPS = 300;
    private static final int STRIDES = 80;
    private static final double LONGEST_STRIDE = 1;
    /** The gain from a unit of the log shape, in up to 1,000 cases, below which a ridge has levelled out. */
    private static final double LEVEL = 1e-4;

    public Ascent climb(double[] start, Watch watch) {
        Ascent direct = direct(newton, start, DIRECT_STEPS, watch);
        int shape = start.length - 1;
        if (direct.end() != End.UNFINISHED || !direct.point().isFinite()) {
            return direct;
        }
        if (isFree(newton, shape)) {
            direct = walk(direct.theta(), shape).after(direct.evaluations());
        }
        if (direct.isFinished()) {
            return direct;
        }
        Ascent last = direct(newton, direct.theta(), LAST_STEPS, Watch.NONE).after(direct.evaluations());
        boolean lostInRounding = !last.isFinished() && Math.abs(last.theta()[shape]) > FAR_SHAPE;
        return lostInRounding ? new Ascent(last.point(), End.RUNAWAY, last.evaluations()) : last;
    }

    /** Newton's method, which holds a shape once it has gone as far as it may. */
    private Ascent direct(Newton method, double[] start, int steps, Watch watch) {
        Watch bounded = (point, step) -> beyond(point.theta()) >= 0 || watch.stops(point, step);
        Ascent ascent = method.climb(start, Newton.FIRST_RADIUS, steps, bounded);
        int shape = beyond(ascent.theta());
        if (shape < 0 || !ascent.point().isFinite()) {
            return ascent;
        }
        double[] theta = ascent.theta().clone();
        theta[shape] = Math.copySign(FARTHEST_SHAPE, theta[shape]);
        Ascent rest = direct(method.holding(shape), theta, steps, Watch.NONE);
        return new Ascent(rest.point(), End.RUNAWAY, ascent.evaluations() + rest.evaluations());
    }

    private int beyond(double[] theta) {
        for (int j = firstShape; j < theta.length; j++) {
            if (Math.abs(theta[j]) > FARTHEST_SHAPE) {
                return j;
            }
        }
        return -1;
    }

    private static boolean isFree(Newton method, int parameter) {
        return method.holding(parameter).free().length < method.free().length;
    }

    private Ascent walk(double[] start, int shape) {
        Newton others = newton.holding(shape);
        Ascent here = others.climb(start, Newton.FIRST_RADIUS, DIRECT_STEPS, Watch.NONE);
        int evaluations = here.evaluations();
        double level = LEVEL * Math.max(1, newton.cases() / 1000);
        double stride = Math.copySign(0.5, here.point().gradient()[shape]);
        for (int i = 0; i < STRIDES && Math.abs(stride) > 1e-3; i++) {
            double room = FARTHEST_SHAPE - Math.signum(stride) * here.theta()[shape];
            if (room < 1e-9) {
                return new Ascent(here.point(), End.RUNAWAY, evaluations);
            }
            Ascent next = stride(others, here.point(), shape, Math.copySign(Math.min(room, Math.abs(stride)), stride));
            evaluations += next.evaluations();
            double gain = next.value() - here.value();
            boolean pastCrest = next.end() == End.TOP && next.point().gradient()[shape] * stride < -level;
            if (!pastCrest && Math.abs(gain) < level * Math.abs(stride) && Math.abs(stride) >= 0.1) {
                return new Ascent(here.point(), End.RUNAWAY, evaluations);
            }
            if (!(gain > 0)) {
                stride /= 3;
                continue;
            }
            here = next;
            if (pastCrest) {
                // The maximum is finite and near.
                break;
            }
            stride = Math.copySign(Math.min(LONGEST_STRIDE, 2 * Math.abs(stride)), stride);
        }
        return new Ascent(here.point(), End.UNFINISHED, evaluations);
    }

    /** Moves the shape, and the others along the ridge's tangent; then climbs back onto the ridge. */
    private static Ascent stride(Newton others, Point from, int shape, double stride) {
        Cholesky factor = Cholesky.of(
                from.information(), 1e-15 * others.cases(), others.metric(), others.free(), others.monitor());
        double[] tangent = factor == null ? new double[from.theta().length] : factor.solve(from.information()[shape]);
        tangent[shape] = -1;
        double length = Math.abs(stride) * Math.sqrt(Vectors.form(others.metric(), tangent));
        return others.climb(Vectors.plus(from.theta(), -stride, tangent), 2 * length, DIRECT_STEPS, Watch.NONE);
    }
}
