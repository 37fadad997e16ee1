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
    static final double ROUNDER = 0x1.8p52;
    /** The bits of 2^(i / STEPS), less what the step's own number will add to them. */
    private static final long[] POWERS = new long[STEPS];
    /** For each step of a mantissa, the inverse of its middle and then that middle's logarithm. */
    private static final double[] LOGS = new double[2 * STEPS];

    private static final double REACH = 708;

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
        return Math.abs(x) < REACH ? scaled(x, excess(x)) : Math.exp(x);
    }

    /**
     * Writes exp(factor × x) to another array. The series is vectorized; looking up the table cannot be. Beyond ±708,
     * near the ends of the doubles, it gives 0 or infinity, since a call would slow the loop.
     */
    public static void exp(double factor, double[] x, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = excess(factor * x[i]);
        }
        for (int i = from; i < to; i++) {
            double power = factor * x[i];
            out[i] = Math.abs(power) < REACH ? scaled(power, out[i]) : power < 0 ? 0 : power * Double.POSITIVE_INFINITY;
        }
    }

    /** exp(r) − 1, where r is what remains of x beyond its nearest step. */
    private static double excess(double x) {
        double steps = (x * STEPS_PER_UNIT + ROUNDER) - ROUNDER;
        double r = x - steps * STEP_HIGH - steps * STEP_LOW;
        double square = r * r;
        return r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24));
    }

    private static double scaled(double x, double excess) {
        long step = Double.doubleToRawLongBits(x * STEPS_PER_UNIT + ROUNDER);
        double power = Double.longBitsToDouble(POWERS[(int) step & (STEPS - 1)] + (step << SHIFT));
        return power + power * excess;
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
