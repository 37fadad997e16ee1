package org.bernoullibs.core.data;

/** A covariate with its value in every row used. Both components share the array of a column that both have. */
public sealed interface CovariateValues {

    Covariate covariate();

    /** Finite numbers. */
    record Numbers(Covariate.Numeric covariate, double[] values) implements CovariateValues {}

    /** Positions in the covariate's levels, every one of which occurs; 0 is the reference. */
    record Levels(Covariate.Categorical covariate, int[] codes) implements CovariateValues {}
}
