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

    static RankEnvelope of(double[] observed, List<double[]> simulated, double level, Monitor monitor) {
        int count = simulated.size() + 1;
        double[][] curves = simulated.toArray(new double[count][]);
        curves[count - 1] = observed;
        int[][] depths = new int[count][observed.length];
        double[] medians = new double[observed.length];
        Band[] pointwise = new Band[observed.length];
        int tail = Math.max(1, rejectable(count, level) / 2);
        Parallel.forEach(observed.length, monitor, position -> {
            double[] sorted = new double[count - 1];
            Arrays.setAll(sorted, curve -> curves[curve][position]);
            Arrays.sort(sorted);
            medians[position] = (sorted[(count - 2) / 2] + sorted[(count - 1) / 2]) / 2;
            pointwise[position] = new Band(sorted[tail - 1], sorted[sorted.length - tail]);
            rank(curves, position, sorted, depths);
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

    /** Writes twice each curve's middle rank from the nearer end, which is a whole number. */
    private static void rank(double[][] curves, int position, double[] simulated, int[][] depths) {
        int count = curves.length;
        double observed = curves[count - 1][position];
        int found = Arrays.binarySearch(simulated, observed);
        int place = found < 0 ? -found - 1 : found;
        double[] sorted = Arrays.copyOf(simulated, count);
        System.arraycopy(simulated, place, sorted, place + 1, simulated.length - place);
        sorted[place] = observed;
        int[] depthAt = new int[count];
        int first = 0;
        for (int end = 1; end <= count; end++) {
            if (end == count || Band.exceeds(sorted[end], sorted[end - 1])) {
                int fromBelow = first + 1 + end;
                Arrays.fill(depthAt, first, end, Math.min(fromBelow, 2 * (count + 1) - fromBelow));
                first = end;
            }
        }
        for (int curve = 0; curve < count; curve++) {
            depths[curve][position] = depthAt[Arrays.binarySearch(sorted, curves[curve][position])];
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
