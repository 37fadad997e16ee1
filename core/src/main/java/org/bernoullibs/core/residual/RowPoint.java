package org.bernoullibs.core.residual;

import org.bernoullibs.core.data.Censoring;

/**
 * One row in the plots of residuals against fitted values and of influence.
 *
 * @param row its position in the table, from 1
 * @param fitted the median among responders, on the response's scale
 * @param labelled whether it is among the rows with the largest Cook distances, which a plot names by their keys
 */
public record RowPoint(
        long row,
        String key,
        Censoring kind,
        double fitted,
        double gcs,
        double quantileResidual,
        double cookDistance,
        double localInfluence,
        boolean labelled) {}
