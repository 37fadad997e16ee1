package org.bernoullibs.core.summary;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Distinct values in ascending order, each with the number of its cases. */
final class Sample {
    private final double[] values;

    /** The number of cases before each value, and last their total. */
    private final double[] before;

    private Sample(double[] values, double[] before) {
        this.values = values;
        this.before = before;
    }

    /** From values in any order, with whole positive weights or none. */
    static Sample of(double[] unsorted, double @Nullable [] weights) {
        // Adding zero turns −0 into 0, which sorting and searching would tell apart.
        double[] sorted = new double[unsorted.length];
        Arrays.setAll(sorted, i -> unsorted[i] + 0.0);
        Arrays.sort(sorted);
        double[] counts = new double[sorted.length + 1];
        int size = 0;
        for (double value : sorted) {
            if (size == 0 || value > sorted[size - 1]) {
                sorted[size++] = value;
            }
            counts[size] += weights == null ? 1 : 0;
        }
        for (int i = 0; weights != null && i < unsorted.length; i++) {
            counts[Arrays.binarySearch(sorted, 0, size, unsorted[i] + 0.0) + 1] += weights[i];
        }
        for (int i = 0; i < size; i++) {
            counts[i + 1] += counts[i];
        }
        return new Sample(Arrays.copyOf(sorted, size), Arrays.copyOf(counts, size + 1));
    }

    /** The number of distinct values. */
    int size() {
        return values.length;
    }

    double value(int index) {
        return values[index];
    }

    double weight(int index) {
        return before[index + 1] - before[index];
    }

    double cases() {
        return before[values.length];
    }

    /** The number of cases at or below a value. */
    double casesUpTo(double value) {
        int found = Arrays.binarySearch(values, value + 0.0);
        return before[found >= 0 ? found + 1 : -found - 1];
    }

    double median() {
        return at((cases() - 1) / 2);
    }

    /** Tukey's hinge, the quartile of a boxplot: the median of the lower half, which holds the median itself. */
    double lowerHinge() {
        return at(hingeDepth());
    }

    double upperHinge() {
        return at(cases() - 1 - hingeDepth());
    }

    private double hingeDepth() {
        return Math.floor((cases() - 1) / 2) / 2;
    }

    /** The value of a rank from 0, or the mean of the two around a rank that ends in a half. */
    private double at(double rank) {
        return ordered(Math.floor(rank)) / 2 + ordered(Math.ceil(rank)) / 2;
    }

    private double ordered(double rank) {
        int found = Arrays.binarySearch(before, rank);
        return values[found >= 0 ? found : -found - 2];
    }
}
