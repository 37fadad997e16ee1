package org.bernoullibs.core.input;

import java.util.Arrays;
import java.util.List;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.run.Monitor;

/** The hash by which a model knows the rows that it was fitted to. Stored models hold it, so it must never change. */
final class Fingerprint {
    private static final int BLOCK = 4_096;

    private Fingerprint() {}

    /** The covariates come each once, in the order of {@link CovariateSettings#columns()}. */
    static long of(Observations observations, List<CovariateValues> covariates, Monitor monitor) {
        long[] hashes = new long[Math.min(BLOCK, observations.size())];
        long sum = 0;
        int from = 0;
        while (from < observations.size()) {
            monitor.checkCancelled();
            int count = Math.min(BLOCK, observations.size() - from);
            Arrays.fill(hashes, 0);
            for (CovariateValues covariate : covariates) {
                add(hashes, covariate, from, count);
            }
            for (int i = 0; i < count; i++) {
                int row = from + i;
                long hash = Hashes.add(hashes[i], (long) observations.kinds()[row]);
                hash = Hashes.add(Hashes.add(hash, observations.values()[row]), observations.upperBound(row));
                // A sum ignores the order of the rows, and a weight of 2 counts as two rows do.
                sum += ((long) observations.weight(row)) * hash;
            }
            from += count;
        }
        return sum;
    }

    private static void add(long[] hashes, CovariateValues covariate, int from, int count) {
        if (covariate instanceof CovariateValues.Numbers numbers) {
            double[] values = numbers.values();
            for (int i = 0; i < count; i++) {
                hashes[i] = Hashes.add(hashes[i], values[from + i]);
            }
        } else if (covariate instanceof CovariateValues.Levels levels) {
            List<String> labels = levels.covariate().levels();
            for (int i = 0; i < count; i++) {
                hashes[i] = Hashes.add(
                        hashes[i], (long) labels.get(levels.codes()[from + i]).hashCode());
            }
        }
    }
}
