package org.bernoullibs.core.optimize;

import java.util.Arrays;
import org.bernoullibs.core.optimize.Ascent.End;
import org.bernoullibs.core.run.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method within a trust region. Steps are measured by a metric, not by the parameters themselves, so the
 * path does not depend on how the covariates are scaled or how they correlate.
 *
 * @param free the parameters that may move, in the order in which to eliminate them
 * @param cases the size of the data, which sets how small a gain rounding can hide
 */
public record Newton(Objective objective, double[][] metric, int[] free, double cases, Monitor monitor) {
    public static final double FIRST_RADIUS = 2;

    /** Looks at each point before a step is taken from it. */
    @FunctionalInterface
    public interface Watch {
        Watch NONE = (point, step) -> false;

        boolean stops(Point point, Step step);
    }

    /**
     * A proposed move.
     *
     * @param gain what the quadratic model expects of it
     * @param full whether it goes all the way to that model's maximum
     */
    public record Step(double[] move, double length, double gain, boolean full) {

        /** Whether it is so small that a pass over the rows at its end would find the same information. */
        private boolean isLast(double cases) {
            return full && length < 1e-5 && gain < Math.min(1e-6, 1e-12 * cases);
        }

        /** On the way to a supremum at infinity, each step is as long as the last and gains 1/e as much. */
        private boolean continues(@Nullable Step last) {
            return last != null
                    && full
                    && last.full
                    && gain < 1e-3
                    && Math.abs(length / last.length - 1) < 0.01
                    && Math.abs(Math.log(last.gain / gain) - 1) < 0.05;
        }
    }

    /** The same method with one more parameter held where it is. */
    public Newton holding(int parameter) {
        return moving(Arrays.stream(free).filter(j -> j != parameter).toArray());
    }

    public Newton moving(int[] parameters) {
        return new Newton(objective, metric, parameters, cases, monitor);
    }

    public Newton on(Objective other) {
        return new Newton(other, metric, free, cases, monitor);
    }

    public Ascent climb(double[] start, double firstRadius, int mostSteps, Watch watch) {
        double tolerance = 5e-11 + 1e-15 * cases;
        double radius = firstRadius;
        Point point = objective.evaluate(start);
        int evaluations = 1;
        Step last = null;
        while (point.isFinite() && evaluations <= mostSteps) {
            monitor.checkCancelled();
            Step step = step(point, radius);
            if (step == null) {
                break;
            }
            if (step.isLast(cases) || (step.gain() < tolerance && (step.full() || radius > 0.01))) {
                return new Ascent(finish(point, step), End.TOP, evaluations);
            }
            if (watch.stops(point, step)) {
                return new Ascent(point, End.STOPPED, evaluations);
            }
            Point leapt = step.continues(last) ? leap(point, step, tolerance) : null;
            last = step;
            if (leapt != null) {
                evaluations++;
                if (leapt.value() > point.value() + step.gain()) {
                    point = leapt;
                    continue;
                }
            }
            Point trial = objective.evaluate(Vectors.plus(point.theta(), 1, step.move()));
            evaluations++;
            double noise = 1e-14 * (Math.abs(point.value()) + cases);
            double agreement = (trial.value() - point.value() + noise) / (step.gain() + noise);
            if (agreement > 0) {
                point = trial;
            }
            if (!(agreement > 0.2)) {
                radius = 0.35 * step.length();
            } else if (agreement > 0.7) {
                radius = Math.max(radius, 2.5 * step.length());
            }
            if (radius < 1e-13) {
                break;
            }
        }
        return new Ascent(point, End.UNFINISHED, evaluations);
    }

    /** Takes at once the steps that such a climb still has before it; null where they are few. */
    private @Nullable Point leap(Point point, Step step, double tolerance) {
        double steps = Math.ceil(Math.log(step.gain() / tolerance));
        return steps < 3 ? null : objective.evaluate(Vectors.plus(point.theta(), steps, step.move()));
    }

    /** Takes a last, tiny step without evaluating: it squares the parameters' error and changes nothing else. */
    private static Point finish(Point point, Step step) {
        if (!step.full() || step.length() > 1e-3) {
            return point;
        }
        double[] theta = Vectors.plus(point.theta(), 1, step.move());
        return new Point(theta, point.value() + step.gain(), point.gradient(), point.information());
    }

    /** The best step of about the given length or less; null where rounding leaves none. */
    private @Nullable Step step(Point point, double radius) {
        Step full = damped(point, 0);
        if (full != null && full.length() <= radius) {
            return full;
        }
        double floor = 1e-17 * cases;
        double pull = 0;
        for (int j : free) {
            pull += point.gradient()[j] * point.gradient()[j] / metric[j][j];
        }
        double lambda = Math.max(floor, Math.sqrt(pull) / radius);
        double tooSmall = 0;
        double tooLarge = Double.POSITIVE_INFINITY;
        double leap = 4;
        Step best = null;
        for (int i = 0; i < 40 && tooLarge > 1.2 * tooSmall && tooLarge > floor; i++) {
            Step step = damped(point, lambda);
            if (step == null || step.length() > 1.2 * radius) {
                tooSmall = lambda;
            } else if (step.length() > 0.7 * radius) {
                return step;
            } else {
                best = step;
                tooLarge = lambda;
            }
            if (tooSmall > 0 && best != null) {
                lambda = Math.sqrt(tooSmall) * Math.sqrt(tooLarge);
            } else {
                lambda = best == null ? lambda * leap : Math.max(floor, lambda / leap);
                leap *= 2;
            }
        }
        return best;
    }

    private @Nullable Step damped(Point point, double lambda) {
        Cholesky factor = Cholesky.of(point.information(), lambda, metric, free, monitor);
        if (factor == null) {
            return null;
        }
        double[] move = factor.solve(point.gradient());
        double squaredLength = Math.max(0, Vectors.form(metric, move));
        double gain = 0.5 * (Vectors.dot(point.gradient(), move) + lambda * squaredLength);
        return Double.isFinite(gain) ? new Step(move, Math.sqrt(squaredLength), gain, lambda == 0) : null;
    }
}
