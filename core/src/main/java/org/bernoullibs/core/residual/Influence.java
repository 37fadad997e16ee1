package org.bernoullibs.core.residual;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.fit.RowScores;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.Parallel;
import org.bernoullibs.core.run.Replicates;

/**
 * How much each case moves the estimates. Leaving out a case with score s shifts them by about d = Vs. Cook's distance
 * is d'V⁻¹d = s'Vs, and a component's is the same form in its own part of d and its own block of V.
 *
 * @param local the size of the case's entry in the direction of case weights that bends the likelihood most
 */
record Influence(double[] cook, double[] continuous, double[] logit, double[] shape, double[] local) {
    /** Sums over rows are made in a fixed number of blocks, so that they do not depend on the threads. */
    private static final int BLOCKS = 16;

    private static final int WIDE = 500;
    private static final int ROWS_BETWEEN_CHECKS = 256;

    static Influence of(
            Observations observed,
            RowScores scores,
            List<Coefficient> coefficients,
            double[][] covariance,
            Monitor monitor) {
        int size = observed.size();
        Influence influence =
                new Influence(new double[size], new double[size], new double[size], new double[size], new double[size]);
        double[][] continuous = whitening(covariance, coefficients, Component.CONTINUOUS, monitor);
        double[][] logit = whitening(covariance, coefficients, Component.LOGIT, monitor);
        double[][] shape = whitening(covariance, coefficients, Component.SHAPE, monitor);
        int width = covariance.length;
        // Each block holds a square matrix of the parameters, so a wide model gets fewer.
        int blocks = Math.min(width > WIDE ? 2 : BLOCKS, 1 + size / 4096);
        double[][][] products = new double[blocks][width][width];
        forEachCase(size, blocks, width, scores, monitor.part(0, 0.7), (block, row, score) -> {
            influence.cook[row] = Math.max(0, score.quadraticForm(covariance));
            influence.continuous[row] = score.squaredLength(continuous);
            influence.logit[row] = score.squaredLength(logit);
            influence.shape[row] = score.squaredLength(shape);
            if (Double.isFinite(influence.cook[row])) {
                score.addProduct(observed.weight(row), products[block]);
            }
        });
        double[] direction = GreatestCurvature.direction(covariance, sum(products), monitor);
        forEachCase(
                size,
                blocks,
                width,
                scores,
                monitor.part(0.7, 1),
                (block, row, score) -> influence.local[row] = Math.abs(score.times(direction)));
        return influence;
    }

    private interface CaseAction {
        void accept(int block, int row, SparseScore score);
    }

    private static void forEachCase(
            int size, int blocks, int width, RowScores scores, Monitor monitor, CaseAction action) {
        Replicates.forEachPart(blocks, "Measuring influence", monitor, block -> {
            SparseScore score = new SparseScore(scores, width);
            int end = (int) ((long) size * (block + 1) / blocks);
            for (int row = (int) ((long) size * block / blocks); row < end; row++) {
                if (row % ROWS_BETWEEN_CHECKS == 0) {
                    monitor.checkCancelled();
                }
                score.load(row);
                action.accept(block, row, score);
            }
        });
    }

    private static double[][] sum(double[][][] matrices) {
        double[][] sum = matrices[0];
        for (int block = 1; block < matrices.length; block++) {
            for (int j = 0; j < sum.length; j++) {
                for (int k = 0; k < sum.length; k++) {
                    sum[j][k] += matrices[block][j][k];
                }
            }
        }
        return sum;
    }

    /**
     * For each parameter, what a unit of its score adds to the component's shift, in coordinates in which the
     * component's covariance is the identity. The vectors are empty where the component has nothing estimated.
     */
    private static double[][] whitening(
            double[][] covariance, List<Coefficient> coefficients, Component component, Monitor monitor) {
        int[] own = IntStream.range(0, coefficients.size())
                .filter(j -> coefficients.get(j).component() == component
                        && coefficients.get(j).state() == Coefficient.State.ESTIMATED)
                .toArray();
        double[][] root = root(covariance, own);
        double[][] whitened = new double[covariance.length][root.length];
        Parallel.forEach(covariance.length, monitor, j -> {
            for (int k = 0; k < root.length; k++) {
                double rest = covariance[j][own[k]];
                for (int m = 0; m < k; m++) {
                    rest -= root[k][m] * whitened[j][m];
                }
                whitened[j][k] = rest / root[k][k];
            }
        });
        return whitened;
    }

    /** The Cholesky factor of a block; empty where the block is empty or singular. */
    private static double[][] root(double[][] covariance, int[] own) {
        if (own.length == 0) {
            return new double[0][];
        }
        double[][] block = new double[own.length][own.length];
        for (int k = 0; k < own.length; k++) {
            for (int m = 0; m <= k; m++) {
                block[k][m] = covariance[own[k]][own[m]];
                block[m][k] = block[k][m];
            }
        }
        try {
            return new CholeskyDecomposition(new Array2DRowRealMatrix(block, false), 0, 0)
                    .getL()
                    .getData();
        } catch (NonPositiveDefiniteMatrixException singular) {
            return new double[0][];
        }
    }
}
