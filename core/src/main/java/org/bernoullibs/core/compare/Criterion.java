package org.bernoullibs.core.compare;

import org.bernoullibs.core.model.FitStatistics;

/** The information criterion that orders the candidates. Both are on the response's own scale, and lower is better. */
public enum Criterion {
    AIC,
    BIC;

    double of(FitStatistics statistics) {
        return this == AIC ? statistics.aic() : statistics.bic();
    }
}
