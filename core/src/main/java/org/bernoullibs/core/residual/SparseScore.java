package org.bernoullibs.core.residual;

import java.util.Arrays;
import org.bernoullibs.core.fit.RowScores;

/** One case's score, reused from row to row. It skips the zeros, which are most entries under a large category. */
final class SparseScore {
    private final RowScores scores;
    private final double[] values;
    private final int[] nonZero;
    private final double[] image;
    private int count;

    SparseScore(RowScores scores, int width) {
        this.scores = scores.copy();
        values = new double[width];
        nonZero = new int[width];
        image = new double[width];
    }

    void load(int row) {
        scores.score(row, values);
        count = 0;
        for (int j = 0; j < values.length; j++) {
            if (values[j] != 0) {
                nonZero[count++] = j;
            }
        }
    }

    double times(double[] vector) {
        double sum = 0;
        for (int a = 0; a < count; a++) {
            sum += values[nonZero[a]] * vector[nonZero[a]];
        }
        return sum;
    }

    double quadraticForm(double[][] matrix) {
        double sum = 0;
        for (int a = 0; a < count; a++) {
            sum += values[nonZero[a]] * times(matrix[nonZero[a]]);
        }
        return sum;
    }

    /** The squared length of the sum of these vectors, each times its entry of the score; NaN if they are empty. */
    double squaredLength(double[][] vectors) {
        int length = vectors[0].length;
        Arrays.fill(image, 0, length, 0);
        for (int a = 0; a < count; a++) {
            double value = values[nonZero[a]];
            double[] vector = vectors[nonZero[a]];
            for (int k = 0; k < length; k++) {
                image[k] += value * vector[k];
            }
        }
        double sum = length == 0 ? Double.NaN : 0;
        for (int k = 0; k < length; k++) {
            sum += image[k] * image[k];
        }
        return sum;
    }

    /** Adds the weighted outer product of the score with itself. */
    void addProduct(double weight, double[][] sum) {
        for (int a = 0; a < count; a++) {
            double value = weight * values[nonZero[a]];
            double[] row = sum[nonZero[a]];
            for (int b = 0; b < count; b++) {
                row[nonZero[b]] += value * values[nonZero[b]];
            }
        }
    }
}
