package org.bernoullibs.core.fit;

import java.util.Arrays;
import org.bernoullibs.core.likelihood.Coordinates;
import org.bernoullibs.core.optimize.Rank;
import org.bernoullibs.core.optimize.Vectors;
import org.bernoullibs.core.run.Monitor;

/**
 * What the covariates alone decide, and so holds for every refit on them.
 *
 * @param gram each component's cross products
 * @param metric measures a step by the root mean square change that it makes in the linear predictors
 * @param free the parameters that are not aliased, the widest category's first
 */
record Geometry(double[][] gram, double[][] metric, int[] free) {
    /** Without this, one step could throw a rare level, which hardly counts in a mean, far onto a plateau. */
    private static final double LEVEL_RIDGE = 0.04;

    static Geometry of(Coordinates coordinates, double[][] gram, Monitor monitor) {
        int size = gram.length;
        double[][] metric = Vectors.zeros(size, size);
        int[] all = new int[size];
        for (int j = 0; j < size; j++) {
            all[j] = j;
            Vectors.addTo(metric[j], 1 / gram[0][0], gram[j], 0);
            int levels = coordinates.levelsAround(j);
            metric[j][j] += levels == 0 ? 0 : LEVEL_RIDGE / Math.sqrt(levels);
        }
        int[] independent = Rank.independent(gram, all, monitor);
        long[] keys = new long[independent.length];
        Arrays.setAll(keys, k -> (-(long) coordinates.levelsAround(independent[k]) << 32) + independent[k]);
        Arrays.sort(keys);
        int[] free = new int[keys.length];
        Arrays.setAll(free, k -> (int) keys[k]);
        return new Geometry(gram, metric, free);
    }

    /** The free parameters inside, or else outside, a range of positions. */
    int[] free(int from, int to, boolean inside) {
        int[] chosen = new int[free.length];
        int count = 0;
        for (int j : free) {
            if ((j >= from && j < to) == inside) {
                chosen[count++] = j;
            }
        }
        return Arrays.copyOf(chosen, count);
    }
}
