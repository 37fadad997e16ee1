package org.bernoullibs.core.data;

import java.util.List;

/** One component's covariates, by column. A category is one array of codes, however many levels it has. */
public record DesignMatrix(List<CovariateValues> columns) {
    public static final DesignMatrix INTERCEPT_ONLY = new DesignMatrix(List.of());

    public DesignMatrix {
        columns = List.copyOf(columns);
    }

    public Design design() {
        return new Design(columns.stream().map(CovariateValues::covariate).toList());
    }

    /** The linear predictor of a row, for coefficients in the order of {@link Design#terms()}. */
    public double times(double[] coefficients, int row) {
        double sum = coefficients[0];
        int at = 1;
        // Simulations call this for every row of every sample, where an iterator costs more than the sum.
        for (int j = 0; j < columns.size(); j++) {
            CovariateValues column = columns.get(j);
            if (column instanceof CovariateValues.Numbers numbers) {
                sum += coefficients[at++] * numbers.values()[row];
            } else if (column instanceof CovariateValues.Levels levels) {
                int code = levels.codes()[row];
                sum += code > 0 ? coefficients[at + code - 1] : 0;
                at += levels.covariate().width();
            }
        }
        return sum;
    }
}
