package org.bernoullibs.core.predict;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.family.Normal;
import org.bernoullibs.core.input.RowCovariates;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.structure.Outcome;
import org.bernoullibs.core.structure.Structure;

/**
 * Delta-method intervals. Values take the family's working scale, and the share of responders its own logit. The other
 * probabilities take the probit scale: a light tail makes their logits so steep that an interval would reach from 0 to 1.
 */
final class Intervals {
    /** Small enough for seven right digits, and large enough for predictions that come from numerical integration. */
    private static final double STEP = 1e-4;

    private final Structure structure;
    private final Family family;
    private final Evaluator evaluator;
    private final FlatDirections flat;
    private final double[][] covariance;
    private final int continuous;
    private final int logit;
    private final Distribution[] shapeUp;
    private final Distribution[] shapeDown;
    private final double[] steps;
    private final double spread;
    private final double z;
    private final double threshold;
    private final QuantileInterval quantiles;

    Intervals(Estimate estimate, PredictSettings settings, Evaluator evaluator, FlatDirections flat) {
        this.structure = estimate.spec().structure();
        this.family = estimate.spec().family();
        this.evaluator = evaluator;
        this.flat = flat;
        covariance = estimate.covariance();
        continuous = estimate.values(Component.CONTINUOUS).length;
        logit = estimate.values(Component.LOGIT).length;
        spread =
                estimate.distribution().quantile(0.75) - estimate.distribution().quantile(0.25);
        z = -Normal.quantile((1 - settings.level()) / 2);
        threshold = settings.threshold().orElse(Double.NaN);
        quantiles = new QuantileInterval(family, settings.quantile(), z, spread);

        double[] shapes = estimate.values(Component.SHAPE);
        steps = new double[2 + shapes.length];
        steps[0] = STEP * (family.logScale() ? Math.min(1, spread) : spread);
        steps[1] = STEP;
        shapeUp = new Distribution[shapes.length];
        shapeDown = new Distribution[shapes.length];
        for (int k = 0; k < shapes.length; k++) {
            steps[2 + k] = STEP * shapes[k];
            double[] moved = shapes.clone();
            moved[k] = shapes[k] + steps[2 + k];
            shapeUp[k] = family.at(moved.clone());
            moved[k] = shapes[k] - steps[2 + k];
            shapeDown[k] = family.at(moved);
        }
    }

    DeltaMethod at(RowCovariates.Values row, Point point) {
        return new DeltaMethod(
                point,
                evaluator.outcome(point),
                moved(point, 1, shapeUp),
                moved(point, -1, shapeDown),
                steps,
                covariance(row),
                flat.moves(row));
    }

    Interval around(Prediction prediction, double value, DeltaMethod delta) {
        double limit = delta.point().limit();
        Interval interval =
                switch (prediction) {
                    case P_RESPONDER -> responder(value, delta);
                    case P_DETECT ->
                        structure.hidesResponders()
                                ? probability(value, delta, Outcome::logPDetect)
                                : responder(value, delta);
                    case P_NON_RESPONDER_GIVEN_NON_DETECT ->
                        probability(value, delta, Outcome::logPNonResponderGivenNonDetect);
                    case P_ABOVE -> probability(value, delta, outcome -> outcome.logPAbove(threshold));
                    case QUANTILE -> quantile(value, delta);
                    case MEAN -> amount(prediction, value, delta);
                    case RESPONDER_MEDIAN, RESPONDER_MEAN ->
                        within(
                                amount(prediction, value, delta),
                                structure.usesDetectLimits() ? limit : Double.NEGATIVE_INFINITY,
                                Double.POSITIVE_INFINITY);
                    case MEAN_GIVEN_NON_DETECT ->
                        within(
                                amount(prediction, value, delta),
                                Double.NEGATIVE_INFINITY,
                                Double.isNaN(limit) ? 0 : Math.max(limit, 0));
                };
        // Rounding on the way to the other scale and back must not leave the prediction outside.
        return new Interval(Math.min(value, interval.lower()), Math.max(value, interval.upper()));
    }

    private Interval responder(double value, DeltaMethod delta) {
        if (!structure.hasLogit()) {
            return new Interval(value, value);
        }
        double[] gradient = new double[steps.length];
        gradient[1] = 1;
        return wald(delta.point().eta(), gradient, delta, 1, x -> 1 / (1 + Math.exp(-x)));
    }

    private Interval probability(double value, DeltaMethod delta, ToDoubleFunction<Outcome> logP) {
        ToDoubleFunction<Outcome> probit = outcome -> Normal.quantileOfLog(logP.applyAsDouble(outcome));
        double centre = probit.applyAsDouble(delta.centre());
        return Double.isInfinite(centre)
                ? new Interval(value, value)
                : wald(centre, delta.gradient(probit), delta, 1, x -> Math.exp(Normal.logCdf(x)));
    }

    private Interval quantile(double value, DeltaMethod delta) {
        Interval inverted = quantiles.around(value, delta);
        if (value == 0 || !Double.isNaN(inverted.lower() + inverted.upper())) {
            return inverted;
        }
        // In a far tail the band may widen faster than it falls, and then the quantile's own derivative serves.
        Interval plain = amount(Prediction.QUANTILE, value, delta);
        return new Interval(
                Double.isNaN(inverted.lower()) ? plain.lower() : inverted.lower(),
                Double.isNaN(inverted.upper()) ? plain.upper() : inverted.upper());
    }

    private Interval amount(Prediction prediction, double value, DeltaMethod delta) {
        double centre = family.toWorking(value);
        if (Double.isInfinite(centre)) {
            return new Interval(value, value);
        }
        double[] gradient = delta.gradient(outcome -> family.toWorking(evaluator.value(prediction, outcome)));
        return wald(centre, gradient, delta, family.logScale() ? 1 : spread, family::toResponse);
    }

    private Interval wald(double centre, double[] gradient, DeltaMethod delta, double unit, DoubleUnaryOperator back) {
        if (!delta.isEstimable(gradient, unit)) {
            return Interval.NONE;
        }
        double reach = z * delta.standardError(gradient);
        return Double.isFinite(reach)
                ? new Interval(back.applyAsDouble(centre - reach), back.applyAsDouble(centre + reach))
                : Interval.NONE;
    }

    private static Interval within(Interval interval, double lowest, double highest) {
        return new Interval(Math.max(lowest, interval.lower()), Math.min(highest, interval.upper()));
    }

    private Outcome[] moved(Point point, int sign, Distribution[] distributions) {
        Outcome[] outcomes = new Outcome[steps.length];
        outcomes[0] = evaluator.outcome(new Point(point.mu() + sign * steps[0], point.eta(), point.limit()));
        outcomes[1] = evaluator.outcome(new Point(point.mu(), point.eta() + sign * steps[1], point.limit()));
        for (int k = 0; k < distributions.length; k++) {
            outcomes[2 + k] = structure.outcome(family, distributions[k], point.mu(), point.eta(), point.limit());
        }
        return outcomes;
    }

    /** The covariance of the row's μ, η and shapes. It skips zeros, so a category costs the same whatever its levels. */
    private double[][] covariance(RowCovariates.Values row) {
        int[] parameters = new int[covariance.length];
        int used = 0;
        for (int j = 0; j < covariance.length; j++) {
            if (factor(row, j) != 0) {
                parameters[used++] = j;
            }
        }
        double[][] result = new double[steps.length][steps.length];
        for (int a = 0; a < used; a++) {
            int i = parameters[a];
            double[] target = result[coordinate(i)];
            double first = factor(row, i);
            for (int b = 0; b < used; b++) {
                int j = parameters[b];
                target[coordinate(j)] += first * covariance[i][j] * factor(row, j);
            }
        }
        return result;
    }

    private int coordinate(int parameter) {
        return parameter < continuous ? 0 : Math.max(1, 2 + parameter - continuous - logit);
    }

    private double factor(RowCovariates.Values row, int parameter) {
        if (parameter < continuous) {
            return row.continuous()[parameter];
        }
        return parameter < continuous + logit ? row.logit()[parameter - continuous] : 1;
    }
}
