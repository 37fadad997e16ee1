package org.bernoullibs.core.predict;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.family.Normal;
import org.bernoullibs.core.structure.Outcome;

/**
 * The interval of a quantile q of all subjects: the values c whose interval of P(value &gt; c) holds 1 − q. The quantile
 * itself sticks at 0 while q is below the share of non-responders, so its own derivative would claim certainty there.
 */
final class QuantileInterval {
    private static final int STEPS = 60;
    private static final int EVALUATIONS = 500;
    private static final double ACCURACY = 1e-8;

    private final Family family;
    private final double target;
    private final double z;
    private final double spread;

    QuantileInterval(Family family, double quantile, double z, double spread) {
        this.family = family;
        this.target = -Normal.quantile(quantile);
        this.z = z;
        this.spread = spread;
    }

    Interval around(double value, DeltaMethod delta) {
        if (!isEstimable(value, delta)) {
            return Interval.NONE;
        }
        return new Interval(end(value, -1, delta), end(value, 1, delta));
    }

    private double end(double value, int side, DeltaMethod delta) {
        DoubleUnaryOperator excess = c -> excess(c, side, delta);
        boolean reachesZero = side * value <= 0;
        if (reachesZero && excess.applyAsDouble(0) <= 0 && excess.applyAsDouble(-Double.MIN_NORMAL) > 0) {
            return 0;
        }
        double working = family.toWorking(value);
        double root = root(
                w -> excess.applyAsDouble(family.toResponse(w)),
                Double.isFinite(working) ? working : delta.point().mu());
        double end = family.toResponse(root);
        return !Double.isNaN(end) && isEstimable(end, delta) ? end : Double.NaN;
    }

    /** By how much this side of the band around the probit of exceeding c lies above the target. It falls with c. */
    private double excess(double c, int side, DeltaMethod delta) {
        double centre = probitAbove(c).applyAsDouble(delta.centre());
        if (Double.isInfinite(centre)) {
            return centre;
        }
        return centre + side * z * delta.standardError(delta.gradient(probitAbove(c))) - target;
    }

    private boolean isEstimable(double c, DeltaMethod delta) {
        return Double.isInfinite(probitAbove(c).applyAsDouble(delta.centre()))
                || delta.isEstimable(delta.gradient(probitAbove(c)), 1);
    }

    private static ToDoubleFunction<Outcome> probitAbove(double c) {
        return outcome -> Normal.quantileOfLog(outcome.logPAbove(c));
    }

    /** The nearest root of a falling function; NaN where the band never crosses. */
    private double root(DoubleUnaryOperator function, double start) {
        double near = start;
        double atNear = function.applyAsDouble(near);
        double step = (atNear > 0 ? spread : -spread) / 4;
        for (int i = 0; i < STEPS && Double.isFinite(atNear); i++) {
            double far = near + step;
            double atFar = function.applyAsDouble(far);
            if (!Double.isFinite(atFar)) {
                // The step left the range in which the band can be computed.
                step /= 2;
                continue;
            }
            if (atNear * atFar <= 0 && far != near) {
                return new BrentSolver(ACCURACY * spread)
                        .solve(EVALUATIONS, function::applyAsDouble, Math.min(near, far), Math.max(near, far));
            }
            near = far;
            atNear = atFar;
            step *= 2;
        }
        return Double.NaN;
    }
}
