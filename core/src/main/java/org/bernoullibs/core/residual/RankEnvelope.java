package org.bernoullibs.core.residual;

import java.util.Arrays;
import java.util.List;
import org.bernoullibs.core.residual.QqPoint.Band;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.Parallel;

/**
 * The global envelope test by extreme rank length (Myllymäki and others, 2017). At each position every curve, the
 * observed one among them, is ranked from the nearer end. A curve is more extreme than another if its smallest rank is
 * smaller, or else its second smallest, and so on.
 *
 * <p>Tied values share their middle rank. A pile of non-detects that is alike in all curves then makes none of them
 * extreme, and all curves are treated alike, which is what makes the p-value exact.
 *
 * @param simultaneous the range of the curves that the test would not reject
 */
record RankEnvelope(double pValue, double[] medians, Band[] pointwise, Band[] simultaneous) {
    /** Keeps a product such as 1000 × (1 − 0.9) from being rounded down to 99. */
    private static final double ROUNDING = 1e-9;

    /** Room for the number of any curve in the last bits of its value, so that one sort of longs ranks them. */
    private static final long INDEX_BITS = 2L * Integer.highestOneBit(ResidualSettings.MAX_REPLICATES) - 1;

    /** No value may be negative or NaN. */
    static RankEnvelope of(double[] observed, List<double[]> simulated, double level, Monitor monitor) {
        int count = simulated.size() + 1;
        double[][] curves = simulated.toArray(new double[count][]);
        curves[count - 1] = observed;
        int[][] depths = new int[count][observed.length];
        double[] medians = new double[observed.length];
        Band[] pointwise = new Band[observed.length];
        int tail = Math.max(1, rejectable(count, level) / 2);
        Parallel.forEach(observed.length, monitor, position -> {
            double[] values = new double[count];
            Arrays.setAll(values, curve -> curves[curve][position]);
            int[] order = order(values);
            double[] sorted = simulatedInOrder(values, order);
            medians[position] = (sorted[(count - 2) / 2] + sorted[(count - 1) / 2]) / 2;
            pointwise[position] = new Band(sorted[tail - 1], sorted[sorted.length - tail]);
            rank(values, order, position, depths);
        });
        Parallel.forEach(count, monitor, curve -> Arrays.sort(depths[curve]));
        int asExtreme = 0;
        for (int[] other : depths) {
            asExtreme += Arrays.compare(other, depths[count - 1]) <= 0 ? 1 : 0;
        }
        return new RankEnvelope((double) asExtreme / count, medians, pointwise, hull(curves, depths, level));
    }

    /** How many of this number of curves the test rejects at most. */
    static int rejectable(int curves, double level) {
        return Math.min(curves - 1, (int) (curves * (1 - level) + ROUNDING));
    }

    /** The curves in ascending order of their values. The bits that the index takes are finer than a tie. */
    private static int[] order(double[] values) {
        long[] keys = new long[values.length];
        Arrays.setAll(keys, curve -> (Double.doubleToRawLongBits(values[curve]) & ~INDEX_BITS) | curve);
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        Arrays.setAll(order, place -> (int) (keys[place] & INDEX_BITS));
        return order;
    }

    /** All values but the observed one, which is the last. */
    private static double[] simulatedInOrder(double[] values, int[] order) {
        double[] sorted = new double[values.length - 1];
        int at = 0;
        for (int curve : order) {
            if (curve < sorted.length) {
                sorted[at++] = values[curve];
            }
        }
        return sorted;
    }

    /** Writes twice each curve's middle rank from the nearer end, which is a whole number. */
    private static void rank(double[] values, int[] order, int position, int[][] depths) {
        int count = values.length;
        int first = 0;
        for (int end = 1; end <= count; end++) {
            if (end == count || Band.exceeds(values[order[end]], values[order[end - 1]])) {
                int fromBelow = first + 1 + end;
                for (; first < end; first++) {
                    depths[order[first]][position] = Math.min(fromBelow, 2 * (count + 1) - fromBelow);
                }
            }
        }
    }

    private static Band[] hull(double[][] curves, int[][] depths, double level) {
        int[][] ordered = depths.clone();
        Arrays.sort(ordered, Arrays::compare);
        int[] mostExtremeKept = ordered[rejectable(curves.length, level)];
        double[] lower = new double[curves[0].length];
        double[] upper = new double[lower.length];
        Arrays.fill(lower, Double.POSITIVE_INFINITY);
        Arrays.fill(upper, Double.NEGATIVE_INFINITY);
        for (int curve = 0; curve < curves.length; curve++) {
            if (Arrays.compare(depths[curve], mostExtremeKept) >= 0) {
                for (int position = 0; position < lower.length; position++) {
                    lower[position] = Math.min(lower[position], curves[curve][position]);
                    upper[position] = Math.max(upper[position], curves[curve][position]);
                }
            }
        }
        Band[] bands = new Band[lower.length];
        Arrays.setAll(bands, position -> new Band(lower[position], upper[position]));
        return bands;
    }
}
