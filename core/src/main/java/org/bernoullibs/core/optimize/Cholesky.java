package org.bernoullibs.core.optimize;

import org.bernoullibs.core.run.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Factors some rows and columns of a symmetric matrix as UᵀDU. Commons Math has a Cholesky too, but the search needs
 * three things that it lacks: a cheap "not positive definite", cancellation, and skipping zeros. With a category's
 * levels first in the order, that last makes hundreds of levels cost little.
 */
public final class Cholesky {
    /** A pivot below this share of its diagonal entry is rounding error. */
    private static final double NOISE = 1e-15;

    private final int[] order;
    /** Row k holds the pivot and, to its right, the pivot times U's row. */
    private final double[][] upper;

    private Cholesky(int[] order, double[][] upper) {
        this.order = order;
        this.upper = upper;
    }

    /** Factors the rows and columns in {@code order}; null where they are not positive definite. */
    public static @Nullable Cholesky of(double[][] matrix, int[] order, Monitor monitor) {
        return of(matrix, 0, matrix, order, monitor);
    }

    /** The same for matrix + lambda × metric. */
    static @Nullable Cholesky of(double[][] matrix, double lambda, double[][] metric, int[] order, Monitor monitor) {
        int size = order.length;
        double[][] upper = Vectors.zeros(size, size);
        for (int i = 0; i < size; i++) {
            double[] row = matrix[order[i]];
            double[] metricRow = metric[order[i]];
            for (int j = i; j < size; j++) {
                upper[i][j] = row[order[j]] + lambda * metricRow[order[j]];
            }
        }
        for (int k = 0; k < size; k++) {
            double[] row = upper[k];
            double diagonal = matrix[order[k]][order[k]] + lambda * metric[order[k]][order[k]];
            if (!(row[k] > NOISE * Math.abs(diagonal) && row[k] > Double.MIN_NORMAL)) {
                return null;
            }
            if (k % 64 == 63) {
                monitor.checkCancelled();
            }
            for (int i = k + 1; i < size; i++) {
                if (row[i] != 0) {
                    Vectors.addTo(upper[i], -row[i] / row[k], row, i);
                }
            }
        }
        return new Cholesky(order, upper);
    }

    /** Solves for the factored positions of a full-length vector; the others come back as zero. */
    public double[] solve(double[] right) {
        int size = order.length;
        double[] x = new double[size];
        for (int k = 0; k < size; k++) {
            x[k] = right[order[k]];
        }
        for (int k = 0; k < size; k++) {
            if (x[k] != 0) {
                Vectors.addTo(x, -x[k] / upper[k][k], upper[k], k + 1);
            }
        }
        double[] solution = new double[right.length];
        for (int k = size - 1; k >= 0; k--) {
            double[] row = upper[k];
            double sum = x[k];
            for (int j = k + 1; j < size; j++) {
                sum -= row[j] * x[j];
            }
            x[k] = sum / row[k];
            solution[order[k]] = x[k];
        }
        return solution;
    }

    /** The inverse of the factored part, within a matrix of zeros of the given size. */
    public double[][] inverse(int size, Monitor monitor) {
        int count = order.length;
        double[][] inverse = Vectors.zeros(count, count);
        // Row k of the inverse follows from the rows after it (Takahashi's recurrence), so zeros are skipped here too.
        for (int k = count - 1; k >= 0; k--) {
            if (k % 64 == 63) {
                monitor.checkCancelled();
            }
            double[] row = upper[k];
            for (int j = k + 1; j < count; j++) {
                if (row[j] != 0) {
                    Vectors.addTo(inverse[k], -row[j] / row[k], inverse[j], k + 1);
                }
            }
            double diagonal = 1;
            for (int j = k + 1; j < count; j++) {
                diagonal -= row[j] * inverse[k][j];
                inverse[j][k] = inverse[k][j];
            }
            inverse[k][k] = diagonal / row[k];
        }
        double[][] placed = Vectors.zeros(size, size);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                placed[order[i]][order[j]] = inverse[i][j];
            }
        }
        return placed;
    }
}
