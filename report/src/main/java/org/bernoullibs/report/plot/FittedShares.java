package org.bernoullibs.report.plot;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.structure.Outcome;

/**
 * What a model expects {@link ObservedShares} to be, given every row's covariates and limit. To bound the work, rows
 * with about the same limit and location are pooled; a large table is sampled first. A row's shares are linear in its
 * probability of responding, so pooling over that loses nothing.
 */
final class FittedShares {
    private static final int SAMPLE = 1 << 16;
    private static final int POOLS = 400;
    private static final int LIMIT_CLASSES = 32;
    private static final int INDEX_BITS = 16;
    private static final int LOCATION_BITS = 40;

    private final ModelSpec spec;
    private final Distribution distribution;
    private final double[] points;
    private final double[] weights;
    private final double[] locations;
    private final double[] responding;
    private final double[] limits;
    private final double total;
    private final double[] cumulative;
    private double nonDetects;

    FittedShares(Estimate estimate, Dataset dataset, double[] points) {
        spec = estimate.spec();
        distribution = estimate.distribution();
        this.points = points;
        Observations data = dataset.observations();
        int[] rows = data.size() <= SAMPLE ? IntStream.range(0, data.size()).toArray() : sample(data);
        weights = new double[rows.length];
        locations = new double[rows.length];
        responding = new double[rows.length];
        limits = new double[rows.length];
        double[] continuous = estimate.values(Component.CONTINUOUS);
        double[] logit = estimate.values(Component.LOGIT);
        for (int i = 0; i < rows.length; i++) {
            weights[i] = data.size() <= SAMPLE ? data.weight(rows[i]) : 1;
            locations[i] = dataset.continuous().times(continuous, rows[i]);
            responding[i] =
                    logit.length == 0 ? 1 : 1 / (1 + Math.exp(-dataset.logit().times(logit, rows[i])));
            limits[i] = data.limits()[rows[i]];
        }
        total = Arrays.stream(weights).sum();
        cumulative = new double[points.length];
        pool(sortedKeys());
    }

    double nonDetects() {
        return nonDetects;
    }

    /** The share of non-detects and values at or below a point of the grid. */
    double at(int point) {
        return cumulative[point];
    }

    /** One case from each equal stretch of the cases, at random within it so that no period in the table shows. */
    private static int[] sample(Observations data) {
        double cases = data.weights() == null
                ? data.size()
                : Arrays.stream(data.weights()).sum();
        SplittableRandom random = new SplittableRandom(1);
        int[] rows = new int[SAMPLE];
        int row = 0;
        double passed = data.weight(0);
        for (int i = 0; i < SAMPLE; i++) {
            double target = (i + random.nextDouble()) * cases / SAMPLE;
            while (passed <= target && row < data.size() - 1) {
                passed += data.weight(++row);
            }
            rows[i] = row;
        }
        return rows;
    }

    /** Each row's class of limit, location and index in one number, since primitives sort fastest. */
    private long[] sortedKeys() {
        double[] cuts = limitCuts();
        double least = Arrays.stream(locations).min().orElse(0);
        double range = Arrays.stream(locations).max().orElse(0) - least;
        long[] keys = new long[limits.length];
        for (int i = 0; i < keys.length; i++) {
            int found = Arrays.binarySearch(cuts, limits[i]);
            // A limit that is itself a cut has a class of its own.
            long limitClass = found >= 0 ? 2L * found + 1 : -2L * (found + 1);
            long location = range > 0 ? (long) ((locations[i] - least) / range * ((1L << LOCATION_BITS) - 1)) : 0;
            keys[i] = (((limitClass << LOCATION_BITS) | location) << INDEX_BITS) | i;
        }
        Arrays.sort(keys);
        return keys;
    }

    private double[] limitCuts() {
        double[] sorted = limits.clone();
        Arrays.sort(sorted);
        return IntStream.range(0, LIMIT_CLASSES)
                .mapToDouble(i -> sorted[i * sorted.length / LIMIT_CLASSES])
                .distinct()
                .toArray();
    }

    /** Rows that are alike stay in one pool, and a heavy run of them shares it with no others. */
    private void pool(long[] keys) {
        int start = 0;
        double pooled = 0;
        int next = 0;
        while (next < keys.length) {
            int run = next;
            double weight = 0;
            while (next < keys.length && keys[next] >> INDEX_BITS == keys[run] >> INDEX_BITS) {
                weight += weights[index(keys[next++])];
            }
            boolean sameLimit = (keys[run] ^ keys[start]) >> (LOCATION_BITS + INDEX_BITS) == 0;
            if (run > start && (!sameLimit || pooled + weight > total / POOLS)) {
                add(keys, start, run);
                start = run;
                pooled = 0;
            }
            pooled += weight;
        }
        add(keys, start, keys.length);
    }

    private void add(long[] keys, int from, int to) {
        double cases = 0;
        double responders = 0;
        double location = 0;
        double limit = 0;
        for (int k = from; k < to; k++) {
            int i = index(keys[k]);
            double weight = weights[i] * Math.max(responding[i], 1e-12);
            cases += weights[i];
            responders += weight;
            location += weight * locations[i];
            limit += weight * limits[i];
        }
        double eta = Math.log(responders) - Math.log(Math.max(0, cases - responders));
        Outcome outcome =
                spec.structure().outcome(spec.family(), distribution, location / responders, eta, limit / responders);
        nonDetects += cases / total * Math.exp(outcome.logPNonDetect());
        for (int k = 0; k < points.length; k++) {
            cumulative[k] += cases / total * (1 - Math.exp(outcome.logSurvival(points[k])));
        }
    }

    private static int index(long key) {
        return (int) (key & (SAMPLE - 1));
    }
}
