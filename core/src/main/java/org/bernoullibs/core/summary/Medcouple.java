package org.bernoullibs.core.summary;

import org.bernoullibs.core.run.Monitor;

/**
 * The medcouple of Brys, Hubert and Struyf (2004): the median of (a − b) / (a + b) over all pairs of a case at distance
 * a above the median and one at distance b below it.
 *
 * <p>The kernel rises with a / b, and one sweep along both sorted sides counts the pairs up to a given ratio. Bisecting
 * the bits of that ratio finds any order statistic exactly in at most 64 sweeps, so the sort is the only O(n log n) step.
 */
final class Medcouple {
    private final Monitor monitor;
    private final Side above;
    private final Side below;

    /** The cases at the median itself. */
    private final double ties;

    /** Distances from the median, ascending, with their weights. */
    private record Side(double[] distances, double[] weights, double cases) {
        static Side of(Sample sample, double median, int start, int step, int size) {
            double[] distances = new double[size];
            double[] weights = new double[size];
            double cases = 0;
            for (int i = 0; i < size; i++) {
                distances[i] = Math.abs(sample.value(start + i * step) - median);
                weights[i] = sample.weight(start + i * step);
                cases += weights[i];
            }
            return new Side(distances, weights, cases);
        }
    }

    /** The pairs with a ratio up to some bound, and the ratios that occur next to that bound on each side. */
    private record Sweep(double pairs, double largestWithin, double smallestBeyond) {}

    private Medcouple(Sample sample, Monitor monitor) {
        this.monitor = monitor;
        double median = sample.median();
        int lower = 0;
        while (sample.value(lower) < median) {
            lower++;
        }
        int upper = sample.value(lower) > median ? lower : lower + 1;
        ties = upper > lower ? sample.weight(lower) : 0;
        below = Side.of(sample, median, lower - 1, -1, lower);
        above = Side.of(sample, median, upper, 1, sample.size() - upper);
    }

    static double of(Sample sample, Monitor monitor) {
        return new Medcouple(sample, monitor).median();
    }

    private double median() {
        // Of the pairs of two ties, those of a case with itself count 0, and the rest are half −1 and half +1.
        double tiedPairs = ties * (ties - 1) / 2;
        double minusOnes = ties * below.cases + tiedPairs;
        double inner = above.cases * below.cases + ties;
        double middle = ((above.cases + ties) * (below.cases + ties) + 1) / 2 - minusOnes;
        double low = ratio(Math.floor(middle), inner, 0);
        return (kernel(low) + kernel(ratio(Math.ceil(middle), inner, low))) / 2;
    }

    private static double kernel(double ratio) {
        return Double.isInfinite(ratio) ? 1 : (ratio - 1) / (ratio + 1);
    }

    /** The ratio of this rank, from 1, among the pairs whose kernel is not ±1 through a tie. It is at least the floor. */
    private double ratio(double rank, double pairs, double floor) {
        if (rank < 1 || rank > pairs) {
            return rank < 1 ? 0 : Double.POSITIVE_INFINITY;
        }
        double low = floor;
        double high = Double.POSITIVE_INFINITY;
        // The next rank is the floor or its successor, so the first two probes try the lower end.
        for (int probe = 0; low < high; probe++) {
            monitor.checkCancelled();
            Sweep sweep = sweep(
                    probe < 2
                            ? low
                            : Double.longBitsToDouble(
                                    (Double.doubleToLongBits(low) + Double.doubleToLongBits(high)) >>> 1));
            if (sweep.pairs >= rank) {
                high = sweep.largestWithin;
            } else {
                low = sweep.smallestBeyond;
            }
        }
        return low;
    }

    private Sweep sweep(double bound) {
        double pairs = bound >= 1 ? ties : 0;
        double within = ties > 0 && bound >= 1 ? 1 : 0;
        double beyond = ties > 0 && bound < 1 ? 1 : Double.POSITIVE_INFINITY;
        double[] distances = above.distances;
        int next = 0;
        double passed = 0;
        for (int j = 0; j < below.distances.length; j++) {
            for (; next < distances.length; next++) {
                double ratio = distances[next] / below.distances[j];
                if (ratio > bound) {
                    beyond = ratio < beyond ? ratio : beyond;
                    break;
                }
                // Later columns only lower this row's ratio, so its largest within the bound is the first.
                within = ratio > within ? ratio : within;
                passed += above.weights[next];
            }
            pairs += passed * below.weights[j];
        }
        return new Sweep(pairs, within, beyond);
    }
}
