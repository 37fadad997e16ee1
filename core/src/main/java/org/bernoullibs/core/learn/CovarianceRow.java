package org.bernoullibs.core.learn;

import java.util.AbstractList;
import java.util.Objects;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Estimate;
import org.jspecify.annotations.Nullable;

/** A row of the covariance table. It is a view of the matrix, since two large categories make millions of rows. */
final class CovarianceRow extends AbstractList<@Nullable Object> {
    private final Estimate estimate;
    private final int first;
    private final int second;

    CovarianceRow(Estimate estimate, int first, int second) {
        this.estimate = estimate;
        this.first = first;
        this.second = second;
    }

    @Override
    public int size() {
        return ModelTables.COVARIANCE_COLUMNS.size();
    }

    @Override
    public @Nullable Object get(int column) {
        Coefficient one = estimate.coefficients().get(first);
        Coefficient other = estimate.coefficients().get(second);
        boolean known = ModelTables.hasError(one) && ModelTables.hasError(other);
        return switch (Objects.checkIndex(column, size())) {
            case 0 -> one.component().id();
            case 1 -> one.term();
            case 2 -> other.component().id();
            case 3 -> other.term();
            case 4 -> known ? estimate.covariance()[first][second] : null;
            default -> known ? correlation() : null;
        };
    }

    private @Nullable Double correlation() {
        double[][] matrix = estimate.covariance();
        double value = matrix[first][second] / Math.sqrt(matrix[first][first]) / Math.sqrt(matrix[second][second]);
        if (!Double.isFinite(value)) {
            return null;
        }
        return first == second ? 1 : Math.max(-1, Math.min(1, value));
    }
}
