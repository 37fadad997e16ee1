package org.bernoullibs.core.data;

import org.jspecify.annotations.Nullable;

/**
 * The rows that a model is fitted to.
 *
 * @param clusters each row's cluster, numbered from 0 without gaps; null where there are none
 */
public record Dataset(
        Observations observations, DesignMatrix continuous, DesignMatrix logit, int @Nullable [] clusters) {

    public int size() {
        return observations.size();
    }

    /** The same covariates with other responses, as a simulation makes them. */
    public Dataset with(Observations others) {
        return new Dataset(others, continuous, logit, clusters);
    }
}
