package org.bernoullibs.core.predict;

import java.util.List;
import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.input.RowCovariates;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;

/** The directions on which the data are silent, as one row feels them. */
final class FlatDirections {
    /** A change below this, for one standardized unit along a direction, is rounding or the last trace of a runaway. */
    static final double NEGLIGIBLE = 1e-4;

    private final double[][] all;
    private final double[][] aliased;
    private final int continuous;
    private final int logit;
    private final int shapes;
    /** What a change in μ is measured against, since on the response's own scale it has the response's unit. */
    private final double unit;

    FlatDirections(Estimate estimate) {
        List<Estimate.FlatDirection> directions = estimate.flatDirections();
        all = directions.stream().map(Estimate.FlatDirection::vector).toArray(double[][]::new);
        aliased = directions.stream()
                .filter(direction -> direction.cause() == Coefficient.State.ALIASED)
                .map(Estimate.FlatDirection::vector)
                .toArray(double[][]::new);
        continuous = estimate.values(Component.CONTINUOUS).length;
        logit = estimate.values(Component.LOGIT).length;
        shapes = estimate.values(Component.SHAPE).length;
        Distribution errors = estimate.distribution();
        unit = estimate.spec().family().logScale() ? 1 : errors.quantile(0.75) - errors.quantile(0.25);
    }

    /** Whether the row breaks a relation between covariates that held in every training row. */
    boolean leavesAliasedDesign(RowCovariates.Values row) {
        for (double[] direction : aliased) {
            double[] move = move(direction, row);
            if (Math.abs(move[0]) > NEGLIGIBLE * unit || Math.abs(move[1]) > NEGLIGIBLE) {
                return true;
            }
        }
        return false;
    }

    /** For each direction, how it changes the row's μ, its η and the shapes. */
    double[][] moves(RowCovariates.Values row) {
        double[][] moves = new double[all.length][];
        for (int i = 0; i < all.length; i++) {
            moves[i] = move(all[i], row);
        }
        return moves;
    }

    private double[] move(double[] direction, RowCovariates.Values row) {
        double[] move = new double[2 + shapes];
        for (int j = 0; j < continuous; j++) {
            move[0] += row.continuous()[j] * direction[j];
        }
        for (int j = 0; j < logit; j++) {
            move[1] += row.logit()[j] * direction[continuous + j];
        }
        System.arraycopy(direction, continuous + logit, move, 2, shapes);
        return move;
    }
}
