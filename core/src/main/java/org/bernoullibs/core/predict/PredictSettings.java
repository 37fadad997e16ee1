package org.bernoullibs.core.predict;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.bernoullibs.core.table.InputException;

/**
 * What to predict.
 *
 * @param predictions the columns to append; they come in the order of {@link Prediction}
 * @param threshold the value that {@link Prediction#P_ABOVE} is about
 * @param quantile the probability of {@link Prediction#QUANTILE}
 * @param limit a detection limit for every row, in the place of the model's
 * @param limitColumn a column of detection limits, in the place of the model's
 * @param intervals whether each prediction comes with a confidence interval
 * @param level the intervals' confidence level
 * @param failOnUnseen whether a category that the model has not seen is an error; else the row's predictions are missing
 * @param suffix added to the name of every new column
 */
public record PredictSettings(
        Set<Prediction> predictions,
        OptionalDouble threshold,
        double quantile,
        OptionalDouble limit,
        Optional<String> limitColumn,
        boolean intervals,
        double level,
        boolean failOnUnseen,
        String suffix) {
    public static final PredictSettings DEFAULT = new PredictSettings(
            EnumSet.of(Prediction.P_RESPONDER, Prediction.P_DETECT, Prediction.RESPONDER_MEDIAN, Prediction.MEAN),
            OptionalDouble.empty(),
            0.5,
            OptionalDouble.empty(),
            Optional.empty(),
            false,
            0.95,
            false,
            "");

    public PredictSettings {
        if (predictions.isEmpty()) {
            throw new InputException("No prediction is selected. Select at least one.");
        }
        predictions = Collections.unmodifiableSet(EnumSet.copyOf(predictions));
        if (!Double.isFinite(threshold.orElse(0))) {
            throw new InputException("The threshold must be a finite number, but is " + threshold.getAsDouble() + ".");
        }
        if (!(quantile > 0 && quantile < 1)) {
            throw new InputException("The quantile must lie between 0 and 1, such as 0.9, but is " + quantile + ".");
        }
        if (!Double.isFinite(limit.orElse(0))) {
            throw new InputException("The limit must be a finite number, but is " + limit.getAsDouble() + ".");
        }
        if (limit.isPresent() && limitColumn.isPresent()) {
            throw new InputException("Give either a constant limit or a limit column, not both.");
        }
        if (!(level > 0 && level < 1)) {
            throw new InputException(
                    "The confidence level must lie between 0 and 1, such as 0.95, but is " + level + ".");
        }
    }

    public PredictSettings withThreshold(double value) {
        return new PredictSettings(
                predictions,
                OptionalDouble.of(value),
                quantile,
                limit,
                limitColumn,
                intervals,
                level,
                failOnUnseen,
                suffix);
    }

    public PredictSettings withLimit(double value) {
        return new PredictSettings(
                predictions,
                threshold,
                quantile,
                OptionalDouble.of(value),
                limitColumn,
                intervals,
                level,
                failOnUnseen,
                suffix);
    }

    public PredictSettings withLimitColumn(String value) {
        return new PredictSettings(
                predictions, threshold, quantile, limit, Optional.of(value), intervals, level, failOnUnseen, suffix);
    }

    public PredictSettings withPredictions(Set<Prediction> value) {
        return new PredictSettings(
                value, threshold, quantile, limit, limitColumn, intervals, level, failOnUnseen, suffix);
    }

    public PredictSettings withQuantile(double value) {
        return new PredictSettings(
                predictions, threshold, value, limit, limitColumn, intervals, level, failOnUnseen, suffix);
    }

    public PredictSettings withIntervals(boolean value) {
        return new PredictSettings(
                predictions, threshold, quantile, limit, limitColumn, value, level, failOnUnseen, suffix);
    }

    public PredictSettings withLevel(double value) {
        return new PredictSettings(
                predictions, threshold, quantile, limit, limitColumn, intervals, value, failOnUnseen, suffix);
    }

    public PredictSettings withFailOnUnseen(boolean value) {
        return new PredictSettings(
                predictions, threshold, quantile, limit, limitColumn, intervals, level, value, suffix);
    }

    public PredictSettings withSuffix(String value) {
        return new PredictSettings(
                predictions, threshold, quantile, limit, limitColumn, intervals, level, failOnUnseen, value);
    }
}
