package org.bernoullibs.core.simulate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How finely a row's detect is recorded: exactly, or as one of a set of intervals. */
sealed interface Resolution {
    Resolution EXACT = new Zones(new double[0], new double[0]);

    /** The interval that the value is recorded as; null where it is recorded exactly. */
    @Nullable
    Interval around(double value);

    /** The values above the lower bound, up to the upper one. */
    record Interval(double lower, double upper) {}

    /** A dilution series: one interval, and its multiples by its own ratio. */
    record Series(Interval step) implements Resolution {
        @Override
        public @Nullable Interval around(double value) {
            if (value <= 0) {
                return null;
            }
            double ratio = step.upper() / step.lower();
            double steps = Math.ceil(Math.log(value / step.upper()) / Math.log(ratio));
            double factor = Math.pow(ratio, steps);
            return new Interval(step.lower() * factor, step.upper() * factor);
        }
    }

    /** Rounding: one interval, and its shifts by its own width. */
    record Ruler(Interval step) implements Resolution {
        @Override
        public Interval around(double value) {
            double width = step.upper() - step.lower();
            double shift = width * Math.ceil((value - step.upper()) / width);
            return new Interval(step.lower() + shift, step.upper() + shift);
        }
    }

    /** Fixed classes between ascending breaks, continued on both sides as the outermost ones are. */
    record Classes(double[] breaks, Resolution below, Resolution above) implements Resolution {
        @Override
        public @Nullable Interval around(double value) {
            int at = firstAtLeast(breaks, value);
            if (at == 0) {
                return below.around(value);
            }
            return at == breaks.length ? above.around(value) : new Interval(breaks[at - 1], breaks[at]);
        }
    }

    /** Exact but for some stretches, such as that between the limits of detection and of quantitation. */
    record Zones(double[] lowers, double[] uppers) implements Resolution {
        @Override
        public @Nullable Interval around(double value) {
            int at = firstAtLeast(uppers, value);
            return at < uppers.length && value > lowers[at] ? new Interval(lowers[at], uppers[at]) : null;
        }
    }

    /** The position of the first of these distinct ascending numbers that is not below the value. */
    static int firstAtLeast(double[] ascending, double value) {
        int at = Arrays.binarySearch(ascending, value);
        return at < 0 ? -at - 1 : at;
    }
}
