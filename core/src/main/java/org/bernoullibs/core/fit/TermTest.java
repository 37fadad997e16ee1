package org.bernoullibs.core.fit;

import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Status;

/**
 * The likelihood-ratio test of leaving one covariate out of one component. The p-value is NaN where the covariate is
 * aliased, or where the smaller model could not be fitted or fits better.
 *
 * @param reducedStatus how the fit without the covariate ended
 */
public record TermTest(
        Component component, String covariate, double statistic, int df, double p, Status reducedStatus) {}
