package org.bernoullibs.core.likelihood;

import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Observations;
import org.jspecify.annotations.Nullable;

/**
 * A centre and a unit that bring a column to about the size of 1. A constant covariate's unit is infinite.
 *
 * @param least a covariate's least value, standardized
 * @param most its greatest
 * @param graded whether it has values between the two, so that it is more than a way to write two groups
 */
record Spread(double centre, double unit, double least, double most, boolean graded) {
    static final Spread NONE = new Spread(0, 1);

    /** Differences this small beside the values themselves are rounding, as between 0.3 and 0.1 + 0.2. */
    private static final double ROUNDING = 1e-14;

    private Spread(double centre, double unit) {
        this(centre, unit, 0, 0, false);
    }

    /** The mean, and the farthest distance from it. */
    static Spread ofCovariate(double[] values, double @Nullable [] weights, double cases) {
        double share = 1 / cases;
        double mean = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            mean += value * (weights == null ? share : weights[i] * share);
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        if (most - least <= ROUNDING * Math.abs(most)) {
            return new Spread(0, Double.POSITIVE_INFINITY);
        }
        boolean graded = false;
        for (int i = 0; i < values.length && !graded; i++) {
            graded = values[i] > least && values[i] < most;
        }
        double unit = Math.max(most - mean, mean - least);
        return new Spread(mean, unit, (least - mean) / unit, (most - mean) / unit, graded);
    }

    /** The mean and standard deviation of the detects; where those are all alike, the best stand-in. */
    static Spread ofResponse(Observations observations, double[] working, boolean logScale) {
        byte below = Censoring.BELOW.code();
        byte[] kinds = observations.kinds();
        double detects = 0;
        double sum = 0;
        for (int i = 0; i < working.length; i++) {
            if (kinds[i] != below) {
                detects += observations.weight(i);
                sum += observations.weight(i) * working[i];
            }
        }
        double mean = sum / detects;
        double squares = 0;
        double farthest = 0;
        for (int i = 0; i < working.length; i++) {
            double distance = Math.abs(working[i] - mean);
            squares += kinds[i] == below ? 0 : observations.weight(i) * distance * distance;
            farthest = distance > farthest && Double.isFinite(distance) ? distance : farthest;
        }
        double size = logScale || mean == 0 ? 1 : Math.abs(mean);
        double deviation = Math.sqrt(squares / detects);
        double noise = 100 * ROUNDING * size;
        return new Spread(mean, deviation > noise ? deviation : farthest > noise ? farthest : size);
    }
}
