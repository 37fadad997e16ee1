package org.bernoullibs.core.likelihood;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The data that a pass reads. Responses are on the working scale, less their centre. The covariates are the dataset's
 * own arrays, since a second copy of ten million rows would not fit.
 *
 * @param uppers intervals' upper bounds; null where there are none
 * @param floors the limits that truncate detects; null where the structure has no use for them
 */
record Rows(
        byte[] kinds,
        double[] values,
        double @Nullable [] uppers,
        double @Nullable [] floors,
        double @Nullable [] weights,
        double[][] numbers,
        int[][] codes) {

    int size() {
        return kinds.length;
    }

    double weight(int row) {
        return weights == null ? 1 : weights[row];
    }

    double cases() {
        if (weights == null) {
            return size();
        }
        double cases = 0;
        for (double weight : weights) {
            cases += weight;
        }
        return cases;
    }

    /** A copy of the given rows, with new weights. */
    Rows select(int[] rows, double @Nullable [] newWeights) {
        byte[] chosenKinds = new byte[rows.length];
        for (int i = 0; i < rows.length; i++) {
            chosenKinds[i] = kinds[rows[i]];
        }
        double[][] chosenNumbers = new double[numbers.length][];
        Arrays.setAll(chosenNumbers, j -> pick(numbers[j], rows));
        int[][] chosenCodes = new int[codes.length][];
        Arrays.setAll(chosenCodes, f -> pick(codes[f], rows));
        return new Rows(
                chosenKinds,
                pick(values, rows),
                uppers == null ? null : pick(uppers, rows),
                floors == null ? null : pick(floors, rows),
                newWeights,
                chosenNumbers,
                chosenCodes);
    }

    private static double[] pick(double[] column, int[] rows) {
        double[] picked = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = column[rows[i]];
        }
        return picked;
    }

    private static int[] pick(int[] column, int[] rows) {
        int[] picked = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = column[rows[i]];
        }
        return picked;
    }
}
