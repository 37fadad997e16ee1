package org.bernoullibs.core.compare;

import java.util.Optional;
import org.bernoullibs.core.model.FitStatistics;
import org.bernoullibs.core.model.ModelSpec;

/**
 * One model of a comparison.
 *
 * @param statistics empty where the fit failed
 * @param selected whether this is the model that the comparison gives out
 * @param note why the fit failed, or its warnings; empty where there are none
 */
public record Candidate(
        ModelSpec spec, Optional<FitStatistics> statistics, Score aic, Score bic, boolean selected, String note) {
    /**
     * A candidate's standing under one criterion; NaN throughout where its fit failed.
     *
     * @param difference from the lowest value of all candidates
     * @param weight the Akaike or Schwarz weight: exp(−difference / 2), as a share of its sum over the candidates
     */
    public record Score(double value, double difference, double weight) {}

    public Score score(Criterion criterion) {
        return criterion == Criterion.AIC ? aic : bic;
    }

    /** The fit's status, or "failed". */
    public String status() {
        return statistics.map(fit -> fit.status().id()).orElse("failed");
    }
}
