package org.bernoullibs.core.summary;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The numbers of one boxplot. Its quartiles are Tukey's hinges.
 *
 * @param lowerWhisker the lowest value inside the fences
 * @param outlierCount the cases outside the fences
 * @param outliers their distinct values, ascending. Past {@link #LISTED_OUTLIERS} they are thinned, so that a plot stays
 *     light; the most extreme ones remain
 */
public record Boxplot(
        double q1,
        double median,
        double q3,
        double lowerFence,
        double upperFence,
        double lowerWhisker,
        double upperWhisker,
        long outlierCount,
        List<Double> outliers) {
    public static final int LISTED_OUTLIERS = 200;

    public Boxplot {
        outliers = List.copyOf(outliers);
    }

    /** With a medcouple of 0 this is Tukey's boxplot. */
    static Boxplot of(Sample sample, double medcouple) {
        double q1 = sample.lowerHinge();
        double q3 = sample.upperHinge();
        double reach = 1.5 * (q3 - q1);
        double lowerFence = q1 - reach * Math.exp((medcouple >= 0 ? -4 : -3) * medcouple);
        double upperFence = q3 + reach * Math.exp((medcouple >= 0 ? 3 : 4) * medcouple);
        long count = 0;
        int first = 0;
        while (sample.value(first) < lowerFence) {
            count += (long) sample.weight(first++);
        }
        int last = sample.size() - 1;
        while (sample.value(last) > upperFence) {
            count += (long) sample.weight(last--);
        }
        double[] outside = IntStream.concat(IntStream.range(0, first), IntStream.range(last + 1, sample.size()))
                .mapToDouble(sample::value)
                .toArray();
        // A quartile between two values may lie beyond the last value inside; a whisker never ends within the box.
        return new Boxplot(
                q1,
                sample.median(),
                q3,
                lowerFence,
                upperFence,
                Math.min(q1, sample.value(first)),
                Math.max(q3, sample.value(last)),
                count,
                thinned(outside));
    }

    /** Keeps each end whole, where points stand apart, and an even choice of the crowd between. */
    private static List<Double> thinned(double[] values) {
        int kept = Math.min(values.length, LISTED_OUTLIERS);
        int end = LISTED_OUTLIERS / 4;
        long skipped = (long) values.length - kept;
        return IntStream.range(0, kept)
                .mapToObj(i -> values[i + (int) (skipped * Math.max(0, Math.min(2 * end, i - end)) / (2L * end))])
                .toList();
    }
}
