package org.bernoullibs.core.family;

/**
 * The exponential and the logarithm for the inner loop. The JIT inlines these, whereas {@link Math#exp} and
 * {@link Math#log} are calls, before which it must put every number aside.
 */
public final class Inlined {
    private static final int BITS = 8;
    private static final int STEPS = 1 << BITS;
    private static final int SHIFT = 52 - BITS;
    private static final double STEPS_PER_UNIT = STEPS / StrictMath.log(2);
    /** log 2 / STEPS in two parts, the first short enough for its multiples to be exact. */
    private static final double STEP_HIGH = 0x1.62e42fee00000p-1 / STEPS;

    private static final double STEP_LOW = 0x1.a39ef35793c76p-33 / STEPS;
    /** Adding this rounds to a whole number, and leaves that number in the lowest bits. */
    private static final double ROUNDER = 0x1.8p52;
    /** The bits of 2^(i / STEPS), less what the step's own number will add to them. */
    private static final long[] POWERS = new long[STEPS];
    /** For each step of a mantissa, the inverse of its middle and then that middle's logarithm. */
    private static final double[] LOGS = new double[2 * STEPS];

    private static final long MANTISSA = (1L << 52) - 1;
    private static final long ONE = Double.doubleToRawLongBits(1);

    static {
        for (int i = 0; i < STEPS; i++) {
            POWERS[i] = Double.doubleToRawLongBits(StrictMath.pow(2, (double) i / STEPS)) - ((long) i << SHIFT);
            LOGS[2 * i] = 1 / (1 + (i + 0.5) / STEPS);
            LOGS[2 * i + 1] = -StrictMath.log(LOGS[2 * i]);
        }
    }

    private Inlined() {}

    /** Good to about one unit in the last place. */
    public static double exp(double x) {
        if (!(Math.abs(x) < 700)) {
            return Math.exp(x);
        }
        double rounded = x * STEPS_PER_UNIT + ROUNDER;
        long step = Double.doubleToRawLongBits(rounded);
        double steps = rounded - ROUNDER;
        double r = x - steps * STEP_HIGH - steps * STEP_LOW;
        double power = Double.longBitsToDouble(POWERS[(int) step & (STEPS - 1)] + (step << SHIFT));
        double square = r * r;
        return power + power * (r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24)));
    }

    /** For a finite x ≥ 1. Its error is that of rounding a sum of such logarithms, so near 1 it is not relative. */
    static double logOfLarge(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int at = 2 * ((int) (bits >>> SHIFT) & (STEPS - 1));
        double r = Double.longBitsToDouble((bits & MANTISSA) | ONE) * LOGS[at] - 1;
        double square = r * r;
        double series = r + square * (-0.5 + r * (1.0 / 3) + square * (-0.25 + r * 0.2));
        return (1023 - (int) (bits >>> 52)) * Logs.LOG_HALF + LOGS[at + 1] + series;
    }
}
