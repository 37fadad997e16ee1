package org.bernoullibs.core.input;

/** One row's covariates as a model sees them, or why it cannot. */
public sealed interface RowCovariates {

    /** Each component's row of the design matrix, in the order of its terms: a 1 for the intercept comes first. */
    record Values(double[] continuous, double[] logit) implements RowCovariates {}

    /** The first covariate without a value. */
    record Missing(String column) implements RowCovariates {}

    /** A level that the model was not fitted to. */
    record Unseen(String column, String level) implements RowCovariates {}
}
