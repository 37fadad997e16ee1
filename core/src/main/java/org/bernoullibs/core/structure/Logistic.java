package org.bernoullibs.core.structure;

import org.bernoullibs.core.family.Inlined;

/**
 * The probabilities that go with many rows' log odds x, each exact in both tails. A vectorized loop cannot branch, so
 * the sign of x is kept as a 0 or 1 to multiply by. The log of {@code yes} is {@code negative × x + log(larger)}.
 */
final class Logistic {
    final double[] yes;
    final double[] no;
    /** The larger of the two. */
    final double[] larger;
    /** 1 where x is negative, else 0. */
    final double[] negative;

    Logistic(int size) {
        yes = new double[size];
        no = new double[size];
        larger = new double[size];
        negative = new double[size];
    }

    void compute(double[] x, int from, int to) {
        double[] size = yes;
        double[] smaller = no;
        split(x, size, negative, from, to);
        Inlined.exp(-1, size, smaller, from, to);
        normalize(smaller, larger, from, to);
        assign(smaller, from, to);
    }

    private static void split(double[] x, double[] size, double[] negative, int from, int to) {
        for (int i = from; i < to; i++) {
            double absolute = Math.abs(x[i]);
            double shortfall = absolute - x[i];
            // This is neither 0 nor 1 only where x is so near 0 that both probabilities are ½.
            negative[i] = shortfall / (shortfall + Double.MIN_NORMAL);
            size[i] = absolute;
        }
    }

    private static void normalize(double[] smaller, double[] larger, int from, int to) {
        for (int i = from; i < to; i++) {
            double odds = smaller[i];
            double share = 1 / (1 + odds);
            larger[i] = share;
            smaller[i] = odds * share;
        }
    }

    private void assign(double[] smaller, int from, int to) {
        for (int i = from; i < to; i++) {
            double sign = negative[i];
            double small = smaller[i];
            double large = larger[i];
            yes[i] = sign * small + (1 - sign) * large;
            no[i] = sign * large + (1 - sign) * small;
        }
    }
}
