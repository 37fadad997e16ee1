package org.bernoullibs.core.predict;

import java.util.EnumSet;
import java.util.Set;
import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.input.RowCovariates;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.optimize.Vectors;
import org.bernoullibs.core.structure.Outcome;
import org.bernoullibs.core.structure.Structure;

/** Turns a row's covariates into its outcome, and an outcome into each prediction. */
final class Evaluator {
    private final Structure structure;
    private final Family family;
    private final Distribution distribution;
    private final double[] continuous;
    private final double[] logit;
    private final double quantile;
    private final double threshold;
    private final Set<Prediction> existing = EnumSet.noneOf(Prediction.class);
    private final Set<Prediction> limited = EnumSet.noneOf(Prediction.class);

    Evaluator(Estimate estimate, PredictSettings settings) {
        structure = estimate.spec().structure();
        family = estimate.spec().family();
        distribution = estimate.distribution();
        continuous = estimate.values(Component.CONTINUOUS);
        logit = estimate.values(Component.LOGIT);
        quantile = settings.quantile();
        threshold = settings.threshold().orElse(Double.NaN);
        // Asking one ordinary subject keeps the knowledge of what needs a limit, or has no mean, with the structures.
        double mu = -distribution.quantile(0.5);
        Outcome known = outcome(new Point(mu, 0, family.toResponse(0)));
        Outcome unknown = outcome(new Point(mu, 0, Double.NaN));
        for (Prediction prediction : settings.predictions()) {
            if (!Double.isNaN(value(prediction, known))) {
                existing.add(prediction);
                if (Double.isNaN(value(prediction, unknown))) {
                    limited.add(prediction);
                }
            }
        }
    }

    /** False for a moment that the fitted family lacks. */
    boolean exists(Prediction prediction) {
        return existing.contains(prediction);
    }

    boolean needsLimit(Prediction prediction) {
        return limited.contains(prediction);
    }

    Point point(RowCovariates.Values row, double limit) {
        return new Point(Vectors.dot(continuous, row.continuous()), Vectors.dot(logit, row.logit()), limit);
    }

    Outcome outcome(Point point) {
        return structure.outcome(family, distribution, point.mu(), point.eta(), point.limit());
    }

    double value(Prediction prediction, Outcome outcome) {
        return switch (prediction) {
            case P_RESPONDER -> outcome.pResponder();
            case P_DETECT -> outcome.pDetect();
            case P_NON_RESPONDER_GIVEN_NON_DETECT -> outcome.pNonResponderGivenNonDetect();
            case RESPONDER_MEDIAN -> outcome.responderQuantile(0.5);
            case RESPONDER_MEAN -> outcome.responderMean();
            case MEAN -> outcome.mean();
            case MEAN_GIVEN_NON_DETECT -> outcome.meanGivenNonDetect();
            case QUANTILE -> outcome.quantile(quantile);
            case P_ABOVE -> outcome.pAbove(threshold);
        };
    }
}
