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
        for (CovariateValues column : columns) {
            if (column instanceof CovariateValues.Numbers numbers) {
                sum += coefficients[at] * numbers.values()[row];
            } else if (column instanceof CovariateValues.Levels levels && levels.codes()[row] > 0) {
                sum += coefficients[at + levels.codes()[row] - 1];
            }
            at += column.covariate().width();
        }
        return sum;
    }
}
