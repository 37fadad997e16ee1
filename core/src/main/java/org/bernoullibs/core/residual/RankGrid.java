package org.bernoullibs.core.residual;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bernoullibs.core.run.Monitor;

/** The ranks at which sorted residuals are plotted and compared. Their number bounds the envelope's memory. */
final class RankGrid {
    static final int MAX_RANKS = 500;

    /** The most values that are sorted in one go, which cannot be cancelled. */
    private static final int SORTED_AT_ONCE = 4096;

    private final long cases;
    private final long[] ranks;

    /** All ranks of a small sample. In a large one they are even on the logit scale, which keeps both tails whole. */
    RankGrid(long cases) {
        this.cases = cases;
        double reach = Math.log(2.0 * cases);
        this.ranks = cases <= MAX_RANKS
                ? LongStream.range(0, cases).toArray()
                : IntStream.range(0, MAX_RANKS)
                        .mapToDouble(k -> reach * (2.0 * k / (MAX_RANKS - 1) - 1))
                        .mapToLong(logit -> Math.min(cases - 1, (long) (cases / (1 + Math.exp(-logit)))))
                        .distinct()
                        .toArray();
    }

    int size() {
        return ranks.length;
    }

    /** The number of cases below the one at this position of the grid. */
    long rank(int position) {
        return ranks[position];
    }

    /** The quantile of Exp(1) at this position. */
    double theoretical(int position) {
        return -Math.log((cases - ranks[position] - 0.5) / cases);
    }

    /** The order statistics at the grid's ranks of one value for each case. Reorders its argument. */
    double[] select(double[] values, Monitor monitor) {
        order(values, 0, values.length, 0, ranks.length, monitor);
        double[] selected = new double[ranks.length];
        for (int k = 0; k < ranks.length; k++) {
            selected[k] = values[(int) ranks[k]];
        }
        return selected;
    }

    /** Quickselect for many ranks at once: only a stretch that holds one of them is ordered further. */
    private void order(double[] values, int from, int to, int firstRank, int endRank, Monitor monitor) {
        if (firstRank == endRank) {
            return;
        }
        if (to - from <= SORTED_AT_ONCE) {
            Arrays.sort(values, from, to);
            return;
        }
        monitor.checkCancelled();
        double pivot = pivot(values, from, to);
        int equalFrom = moveToFront(values, from, to, pivot);
        int equalTo = pivot == Double.POSITIVE_INFINITY ? to : moveToFront(values, equalFrom, to, Math.nextUp(pivot));
        order(values, from, equalFrom, firstRank, ranksBelow(equalFrom), monitor);
        order(values, equalTo, to, ranksBelow(equalTo), endRank, monitor);
    }

    private int ranksBelow(int index) {
        int found = Arrays.binarySearch(ranks, index);
        return found < 0 ? -found - 1 : found;
    }

    private static double pivot(double[] values, int from, int to) {
        double[] sample = new double[31];
        Arrays.setAll(sample, k -> values[from + (int) ((long) (to - from) * k / sample.length)]);
        Arrays.sort(sample);
        return sample[sample.length / 2];
    }

    /** Moves the values below the bound to the front of the stretch, and returns where they end. */
    private static int moveToFront(double[] values, int from, int to, double bound) {
        int end = from;
        for (int i = from; i < to; i++) {
            double value = values[i];
            values[i] = values[end];
            values[end] = value;
            end += value < bound ? 1 : 0;
        }
        return end;
    }
}
