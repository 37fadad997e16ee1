package org.bernoullibs.core.optimize;

import java.util.Arrays;
import org.bernoullibs.core.run.Monitor;

/** Finds which columns of a symmetric matrix carry information of their own. */
public final class Rank {
    /** A column is a combination of others where they leave less than this share of its sum of squares. */
    private static final double COLLINEAR = 1e-11;

    private Rank() {}

    /** The candidates that are no combination of earlier ones, judged by their cross products. */
    public static int[] independent(double[][] gram, int[] candidates, Monitor monitor) {
        double[][] rest = Vectors.copy(gram);
        int[] kept = new int[candidates.length];
        int count = 0;
        boolean[] done = new boolean[gram.length];
        for (int j : candidates) {
            done[j] = true;
            if (rest[j][j] > COLLINEAR * gram[j][j]) {
                eliminate(rest, j, done, monitor);
                kept[count++] = j;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /**
     * The candidates along which the information is at least {@code least} times the Gram matrix. That ratio is the
     * information in an average row, whatever the covariates' units. The best informed are taken first, so that those
     * left over lie well within the flat directions.
     */
    public static int[] informed(
            double[][] information, double[][] gram, int[] candidates, double least, Monitor monitor) {
        double[][] restOfInformation = Vectors.copy(information);
        double[][] restOfGram = Vectors.copy(gram);
        boolean[] done = new boolean[gram.length];
        while (true) {
            int best = -1;
            double bestRatio = 0;
            for (int j : candidates) {
                boolean eligible = !done[j]
                        && restOfGram[j][j] > COLLINEAR * gram[j][j]
                        && restOfInformation[j][j] > least * restOfGram[j][j]
                        && restOfInformation[j][j] > 1e-14 * information[j][j];
                if (eligible && restOfInformation[j][j] / gram[j][j] > bestRatio) {
                    best = j;
                    bestRatio = restOfInformation[j][j] / gram[j][j];
                }
            }
            if (best < 0) {
                return Arrays.stream(candidates).filter(j -> done[j]).toArray();
            }
            done[best] = true;
            eliminate(restOfInformation, best, done, monitor);
            eliminate(restOfGram, best, done, monitor);
        }
    }

    private static void eliminate(double[][] matrix, int pivot, boolean[] done, Monitor monitor) {
        if (matrix.length > 64) {
            monitor.checkCancelled();
        }
        double[] row = matrix[pivot];
        for (int i = 0; i < matrix.length; i++) {
            if (!done[i] && row[i] != 0) {
                Vectors.addTo(matrix[i], -row[i] / row[pivot], row, 0);
            }
        }
    }
}
