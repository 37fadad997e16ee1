package org.bernoullibs.core.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.run.Monitor;

/** Warns of covariates that can be read, but that a fit can say nothing sound about. */
final class CovariateCautions {
    private static final int UNSEEN = -1;
    private static final int SEVERAL = -2;

    private CovariateCautions() {}

    static List<String> of(Dataset dataset, Monitor monitor) {
        List<CovariateValues> covariates = Stream.concat(
                        dataset.continuous().columns().stream(), dataset.logit().columns().stream())
                .distinct()
                .toList();
        int[] clusters = dataset.clusters();
        List<String> constant = new ArrayList<>();
        List<String> lone = new ArrayList<>();
        for (CovariateValues values : covariates) {
            monitor.checkCancelled();
            // A constant number has a coefficient, which the fit finds aliased. A single level has none.
            if (values.covariate().width() == 0) {
                constant.add(values.covariate().column());
            } else if (clusters != null && restsOnOneCluster(values, clusters)) {
                lone.add(values.covariate().column());
            }
        }
        List<String> warnings = new ArrayList<>();
        if (!constant.isEmpty()) {
            warnings.add("One level only in the rows used, and so without a coefficient: " + Phrases.list(constant)
                    + ". Leave such columns out.");
        }
        if (!lone.isEmpty()) {
            warnings.add("The cluster-robust standard errors and p-values are far too small for " + Phrases.list(lone)
                    + ": a level or an effect there rests on one cluster, which cannot show how clusters vary. Leave"
                    + " such a column out, merge its levels, or use no cluster column.");
        }
        return warnings;
    }

    /** At the maximum, the scores of a term that one cluster alone informs add up to 0 within that cluster. */
    private static boolean restsOnOneCluster(CovariateValues values, int[] clusters) {
        if (values instanceof CovariateValues.Levels levels) {
            int[] clusterOfLevel = new int[levels.covariate().levels().size()];
            Arrays.fill(clusterOfLevel, UNSEEN);
            for (int row = 0; row < clusters.length; row++) {
                int level = levels.codes()[row];
                clusterOfLevel[level] = joined(clusterOfLevel[level], clusters[row]);
            }
            return Arrays.stream(clusterOfLevel).anyMatch(cluster -> cluster >= 0);
        }
        // A number that is constant outside one cluster has that value in one of any two rows of different clusters.
        double[] numbers = ((CovariateValues.Numbers) values).values();
        int other = IntStream.range(0, clusters.length)
                .filter(row -> clusters[row] != clusters[0])
                .findFirst()
                .orElse(0);
        return differsInOneCluster(numbers, numbers[0], clusters)
                || differsInOneCluster(numbers, numbers[other], clusters);
    }

    private static boolean differsInOneCluster(double[] numbers, double common, int[] clusters) {
        int found = UNSEEN;
        for (int row = 0; row < numbers.length && found != SEVERAL; row++) {
            found = numbers[row] == common ? found : joined(found, clusters[row]);
        }
        return found >= 0;
    }

    private static int joined(int found, int cluster) {
        return found == UNSEEN || found == cluster ? cluster : SEVERAL;
    }
}
