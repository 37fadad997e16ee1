package org.bernoullibs.report.plot;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Observations;

/** The few hundred values of the response at which the data and the model are compared. */
final class ValueGrid {
    private static final int SAMPLE = 4099;
    private static final int MOST_DATA_POINTS = 250;
    private static final int QUANTILES = 120;
    private static final int EVEN_POINTS = 80;
    private static final int MOST_CLASSES = 40;
    private static final int BUCKETS = 4096;

    private final boolean log;
    private final double low;
    private final double high;
    private final double firstUpperLimit;
    private final boolean complete;
    private final double[] edges;
    private final double[] points;
    private final double origin;
    private final double bucketsPerUnit;
    private final int[] firstInBucket = new int[BUCKETS + 1];

    ValueGrid(Observations data, boolean logScale, long detects) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double mostDetected = Double.NEGATIVE_INFINITY;
        double upperLimit = Double.POSITIVE_INFINITY;
        for (int i = 0; i < data.size(); i++) {
            Censoring kind = data.kind(i);
            double value = data.values()[i];
            double top = kind == Censoring.INTERVAL ? data.upperBound(i) : value;
            least = Math.min(least, value);
            most = Math.max(most, top);
            mostDetected = Math.max(mostDetected, kind == Censoring.BELOW ? mostDetected : top);
            upperLimit = Math.min(upperLimit, kind == Censoring.ABOVE ? value : upperLimit);
        }
        log = logScale && least > 0;
        low = least;
        high = most;
        firstUpperLimit = upperLimit;
        edges = edges(data, Math.min(mostDetected, upperLimit), detects);
        double[] seen = sample(data, false);
        double[] distinct = distinct(Arrays.stream(seen));
        complete = distinct.length <= MOST_DATA_POINTS;
        double[] ofData = complete ? distinct : new double[QUANTILES];
        if (!complete) {
            Arrays.setAll(ofData, i -> seen[(int) ((i + 0.5) * seen.length / QUANTILES)]);
        }
        points = distinct(Arrays.stream(
                        new double[][] {ofData, edges, even(high, EVEN_POINTS), {Math.min(high, upperLimit)}})
                .flatMapToDouble(Arrays::stream));
        origin = key(low);
        bucketsPerUnit = key(high) > origin ? (BUCKETS - 1) / (key(high) - origin) : 0;
        for (double point : points) {
            firstInBucket[bucket(point) + 1]++;
        }
        for (int i = 0; i < BUCKETS; i++) {
            firstInBucket[i + 1] += firstInBucket[i];
        }
    }

    boolean isLog() {
        return log;
    }

    /** Whether the data take so few values that they are points of the grid, and their distribution has steps. */
    boolean isStepped() {
        return complete;
    }

    /** The lowest upper limit that a value exceeded; infinite where there is none. */
    double firstUpperLimit() {
        return firstUpperLimit;
    }

    /** Ascending, from the lowest value or limit to the highest. */
    double[] points() {
        return points;
    }

    /** The points that part a histogram's classes; none where the data's intervals are too many for classes. */
    double[] edges() {
        return edges;
    }

    /** The first point at or above a value of the data. A binary search would be the plot's main cost. */
    int ceiling(double value) {
        int at = firstInBucket[bucket(value)];
        while (points[at] < value) {
            at++;
        }
        return at;
    }

    private int bucket(double value) {
        return Math.min(BUCKETS - 1, (int) ((key(value) - origin) * bucketsPerUnit));
    }

    /** A positive number's bits rise about as its logarithm does, and cost nothing. */
    private double key(double value) {
        return log ? (double) Double.doubleToRawLongBits(value) : value;
    }

    /** Classes end at the first upper limit, past which not every value is known. Titres bring their own. */
    private double[] edges(Observations data, double top, long detects) {
        double[] bounds = distinct(Arrays.stream(sample(data, true)).filter(bound -> bound <= top));
        if (bounds.length > MOST_CLASSES) {
            return new double[0];
        }
        if (bounds.length > 0) {
            return distinct(DoubleStream.concat(Arrays.stream(bounds), DoubleStream.of(low, top)));
        }
        return distinct(Arrays.stream(even(top, (int)
                Math.max(4, Math.min(MOST_CLASSES, 1.6 * Math.cbrt((double) detects))))));
    }

    private double[] even(double top, int steps) {
        double[] values = new double[steps + 1];
        for (int i = 0; i < steps; i++) {
            double share = (double) i / steps;
            double value = log
                    ? Math.exp((1 - share) * Math.log(low) + share * Math.log(top))
                    : (1 - share) * low + share * top;
            values[i] = i == 0 ? low : Math.max(low, Math.min(top, value));
        }
        values[steps] = top;
        return values;
    }

    /** The values and bounds of evenly spread rows, ascending. */
    private static double[] sample(Observations data, boolean intervalsOnly) {
        DoubleStream.Builder values = DoubleStream.builder();
        int count = Math.min(data.size(), SAMPLE);
        for (int i = 0; i < count; i++) {
            int row = (int) ((long) i * data.size() / count);
            if (data.kind(row) == Censoring.INTERVAL) {
                values.add(data.values()[row]).add(data.upperBound(row));
            } else if (!intervalsOnly) {
                values.add(data.values()[row]);
            }
        }
        return values.build().sorted().toArray();
    }

    /** Adding zero makes −0 and 0 one value. */
    private static double[] distinct(DoubleStream values) {
        return values.map(value -> value + 0.0).sorted().distinct().toArray();
    }
}
