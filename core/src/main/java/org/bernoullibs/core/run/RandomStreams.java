package org.bernoullibs.core.run;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * Numbered streams of random numbers. A stream depends only on the seed, its purpose and its number, so threads,
 * streaming and splitting a job never change a result. Changing anything here changes every user's seeded results.
 */
public final class RandomStreams {
    /** The seed of every operation that is given none. */
    public static final long DEFAULT_SEED = 1;

    private static final double GOLDEN = 0.6180339887498949;

    private final long first;
    private final long second;

    /** What the numbers are for. Under one seed, the streams of two purposes are independent. */
    public enum Purpose {
        SIMULATED_ROW(1),
        RANDOMIZED_RESIDUAL(2),
        ENVELOPE(3),
        POINT_MASS_TEST(4),
        STUDY(5),
        SIMULATED_RESPONSE(6);

        private final int code;

        Purpose(int code) {
            this.code = code;
        }
    }

    private RandomStreams(long first, long second) {
        this.first = first;
        this.second = second;
    }

    public static RandomStreams of(long seed, Purpose purpose) {
        SplitMix64 keys = new SplitMix64(mix(mix(seed) + purpose.code));
        return new RandomStreams(keys.nextLong(), keys.nextLong());
    }

    /** The stream of one replicate or row. Making it costs a few multiplications. */
    public UniformRandomProvider stream(long number) {
        long mixed = mix(number);
        return new XoRoShiRo128PlusPlus(mix(first ^ mixed), mix(second + mixed));
    }

    /** A uniform number strictly between 0 and 1, so that its quantile is finite under any distribution. */
    public static double openUnit(UniformRandomProvider random) {
        return ((random.nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    /** The point after u in the golden-ratio sequence, any run of which covers the unit interval evenly. */
    public static double nextEvenly(double u) {
        return u < 1 - GOLDEN ? u + GOLDEN : u + GOLDEN - 1;
    }

    /** A bijection under which neighbouring numbers come out unrelated. */
    public static long mix(long value) {
        return new SplitMix64(value).nextLong();
    }
}
