package org.bernoullibs.core.residual;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.bernoullibs.core.run.Monitor;

/**
 * Cook's (1986) direction of greatest curvature under case weights: the leading eigenvector of SVS', where S holds the
 * scores. That matrix has a row for each case, but the vector is Sa for the leading eigenvector a of VM, with M = S'S.
 * The Lanczos method finds a in steps that can be cancelled, which a full decomposition of a large model could not.
 */
final class GreatestCurvature {
    private static final int MAX_STEPS = 150;

    /** A new direction is rounding error once its squared length has shrunk to this share. */
    private static final double EXHAUSTED = 1e-20;

    private GreatestCurvature() {}

    /** The vector a, scaled so that Sa has length 1; NaN where no case has any influence. */
    static double[] direction(double[][] covariance, double[][] scoreProducts, Monitor monitor) {
        RealMatrix v = new Array2DRowRealMatrix(covariance, false);
        RealMatrix m = new Array2DRowRealMatrix(scoreProducts, false);
        int width = covariance.length;
        RealVector start = new ArrayRealVector(width);
        for (int j = 0; j < width; j++) {
            // Uneven entries, so that no symmetry of the design makes the start orthogonal to the answer.
            start.setEntry(j, Math.sqrt(scoreProducts[j][j]) * (2 + Math.sin(j + 1.0)));
        }
        // The basis is orthonormal in the inner product of M, under which VM is symmetric.
        List<RealVector> basis = new ArrayList<>();
        List<RealVector> images = new ArrayList<>();
        List<Double> diagonal = new ArrayList<>();
        List<Double> lengths = new ArrayList<>();
        RealVector next = v.operate(start);
        while (basis.size() < Math.min(width, MAX_STEPS)) {
            monitor.checkCancelled();
            double before = next.dotProduct(m.operate(next));
            for (int k = 0; k < 2 * basis.size(); k++) {
                // Twice over, since once leaves rounding errors that grow.
                next.combineToSelf(1, -next.dotProduct(images.get(k % basis.size())), basis.get(k % basis.size()));
            }
            RealVector image = m.operate(next);
            double after = next.dotProduct(image);
            if (!(after > EXHAUSTED * Math.abs(before))) {
                break;
            }
            double length = Math.sqrt(after);
            lengths.add(length);
            basis.add(next.mapDivide(length));
            images.add(image.mapDivideToSelf(length));
            next = v.operate(image);
            diagonal.add(next.dotProduct(image));
        }
        if (basis.isEmpty()) {
            return new ArrayRealVector(width, Double.NaN).toArray();
        }
        RealVector leading = new EigenDecomposition(toArray(diagonal), toArray(lengths.subList(1, lengths.size())))
                .getEigenvector(0);
        RealVector direction = new ArrayRealVector(width);
        for (int k = 0; k < basis.size(); k++) {
            direction.combineToSelf(1, leading.getEntry(k), basis.get(k));
        }
        return direction.toArray();
    }

    private static double[] toArray(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
