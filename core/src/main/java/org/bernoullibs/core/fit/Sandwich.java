package org.bernoullibs.core.fit;

import java.util.Arrays;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.likelihood.Coordinates;
import org.bernoullibs.core.optimize.Vectors;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.Parallel;
import org.bernoullibs.core.table.InputException;

/**
 * The sandwich covariance V (Σ s sᵀ) V, over cases or, times G/(G − 1), over G clusters. It is summed as Σ (Vs)(Vs)ᵀ,
 * whose diagonal cannot cancel when a covariate lies far from zero.
 */
final class Sandwich {
    private static final int CHUNKS = 16;

    private final Dataset dataset;
    private final RowScores scores;
    private final double[][] bread;
    private final Monitor monitor;

    private Sandwich(Dataset dataset, RowScores scores, double[][] bread, Monitor monitor) {
        this.dataset = dataset;
        this.scores = scores;
        this.bread = bread;
        this.monitor = monitor;
    }

    static int clusterCount(int[] clusters) {
        return Arrays.stream(clusters).max().orElse(0) + 1;
    }

    /** From the estimates and the model's covariance, both in the user's parameters. */
    static double[][] covariance(Problem problem, Dataset dataset, double[] values, double[][] bread) {
        Coordinates coordinates = problem.coordinates;
        RowScores scores = new RowScores(
                dataset,
                problem.spec,
                Arrays.copyOf(values, coordinates.firstLogit()),
                Arrays.copyOfRange(values, coordinates.firstLogit(), coordinates.firstShape()),
                Arrays.copyOfRange(values, coordinates.firstShape(), values.length));
        Sandwich sandwich = new Sandwich(dataset, scores, bread, problem.monitor);
        int[] clusters = dataset.clusters();
        return clusters == null ? sandwich.overCases() : sandwich.overClusters(clusters);
    }

    /** Writes the summed score of one independent unit, and returns how many times that unit counts. */
    @FunctionalInterface
    private interface Units {
        double score(RowScores own, int unit, double[] out);
    }

    private double[][] overCases() {
        return sum(dataset.size(), (own, row, out) -> {
            own.score(row, out);
            return dataset.observations().weight(row);
        });
    }

    private double[][] overClusters(int[] clusters) {
        int count = clusterCount(clusters);
        if (count < 2) {
            throw new InputException("Cluster-robust standard errors need at least two clusters, but the cluster column"
                    + " has one value. Choose another cluster column, or none.");
        }
        int[] first = new int[count];
        int[] next = new int[clusters.length];
        Arrays.fill(first, -1);
        for (int row = clusters.length - 1; row >= 0; row--) {
            next[row] = first[clusters[row]];
            first[clusters[row]] = row;
        }
        return sum(count, (own, cluster, out) -> {
            double[] score = new double[out.length];
            Arrays.fill(out, 0);
            for (int row = first[cluster]; row >= 0; row = next[row]) {
                monitor.checkCancelled();
                own.score(row, score);
                Vectors.addTo(out, dataset.observations().weight(row), score, 0);
            }
            return count / (count - 1.0);
        });
    }

    private double[][] sum(int count, Units units) {
        int size = bread.length;
        int chunks = count < 4096 ? 1 : size > 200 ? 2 : CHUNKS;
        double[][][] parts = new double[chunks][][];
        Parallel.forEach(chunks, monitor, chunk -> {
            RowScores own = scores.copy();
            double[][] part = Vectors.zeros(size, size);
            double[] score = new double[size];
            double[] shift = new double[size];
            for (long unit = (long) count * chunk / chunks; unit < (long) count * (chunk + 1) / chunks; unit++) {
                monitor.checkCancelled();
                double times = units.score(own, (int) unit, score);
                Arrays.fill(shift, 0);
                for (int j = 0; j < size; j++) {
                    if (score[j] != 0) {
                        Vectors.addTo(shift, score[j], bread[j], 0);
                    }
                }
                for (int j = 0; j < size; j++) {
                    Vectors.addTo(part[j], times * shift[j], shift, j);
                }
            }
            parts[chunk] = part;
        });
        double[][] total = parts[0];
        for (int j = 0; j < size; j++) {
            for (int chunk = 1; chunk < chunks; chunk++) {
                Vectors.addTo(total[j], 1, parts[chunk][j], j);
            }
            for (int k = 0; k < j; k++) {
                total[j][k] = total[k][j];
            }
        }
        return total;
    }
}
