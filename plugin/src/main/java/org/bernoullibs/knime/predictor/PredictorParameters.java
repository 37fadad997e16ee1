package org.bernoullibs.knime.predictor;

import java.util.EnumSet;
import java.util.Set;
import org.bernoullibs.core.predict.PredictSettings;
import org.bernoullibs.core.predict.Prediction;
import org.bernoullibs.knime.settings.Level;
import org.bernoullibs.knime.settings.LimitParameters;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;

@LoadDefaultsForAbsentFields
final class PredictorParameters implements NodeParameters {

    @Widget(title = "Being a responder", description = "The probability that the subject is a responder.")
    @Layout(Probabilities.class)
    boolean pResponder = true;

    @Widget(title = "A detect", description = "The probability that the measurement is above its detection limit.")
    @Layout(Probabilities.class)
    boolean pDetect = true;

    @Widget(title = "A non-detect being a non-responder", description = """
            The probability that a non-detect comes from a non-responder, and not from a responder below the limit.""")
    @Layout(Probabilities.class)
    boolean pNonResponderGivenNonDetect;

    @Widget(
            title = "A value above a threshold",
            description = "The probability, among all subjects, of exceeding a threshold such as a protective level.")
    @ValueReference(WantsAbove.class)
    @Layout(Probabilities.class)
    boolean pAbove;

    @Widget(title = "Threshold", description = "In the response's unit.")
    @Effect(predicate = WantsAbove.class, type = EffectType.SHOW)
    @Layout(Probabilities.class)
    double threshold = 1;

    @Widget(title = "Median of responders", description = "The median value among responders only.")
    @Layout(Responders.class)
    boolean responderMedian = true;

    @Widget(title = "Mean of responders", description = "The mean value among responders only.")
    @Layout(Responders.class)
    boolean responderMean;

    @Widget(title = "Mean", description = "The mean of all subjects, with non-responders counted as 0.")
    @Layout(Everyone.class)
    boolean mean = true;

    @Widget(
            title = "Mean given a non-detect (to impute)",
            description = "The mean true value behind a non-detect, with non-responders counted as 0.")
    @Layout(Everyone.class)
    boolean meanGivenNonDetect;

    @Widget(title = "Quantile", description = "A quantile of all subjects, with non-responders counted as 0.")
    @ValueReference(WantsQuantile.class)
    @Layout(Everyone.class)
    boolean quantile;

    @Widget(title = "Quantile's probability", description = "Between 0 and 1: 0.5 gives the median.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = Level.class)
    @Effect(predicate = WantsQuantile.class, type = EffectType.SHOW)
    @Layout(Everyone.class)
    double quantileProbability = PredictSettings.DEFAULT.quantile();

    @Widget(title = "Append confidence intervals", description = """
            A lower and an upper bound for each prediction. They show how well the model knows the prediction, not \
            how far one subject may lie from it.""")
    @ValueReference(WantsIntervals.class)
    @Layout(Output.class)
    boolean intervals;

    @Widget(title = "Confidence level", description = "Between 0 and 1, such as 0.95.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = Level.class)
    @Effect(predicate = WantsIntervals.class, type = EffectType.SHOW)
    @Layout(Output.class)
    double level = PredictSettings.DEFAULT.level();

    @Widget(
            title = "Suffix for the new columns",
            description = "Tells apart the predictions of several models in one table.",
            advanced = true)
    @Layout(Output.class)
    String suffix = "";

    @Layout(NewRows.class)
    LimitParameters limit = new LimitParameters();

    @Widget(
            title = "If a category is new to the model",
            description = "It is never scored as the reference level.",
            advanced = true)
    @ValueSwitchWidget
    @Layout(NewRows.class)
    Unseen unseenCategory = Unseen.MISSING;

    PredictSettings toSettings() {
        PredictSettings settings = PredictSettings.DEFAULT
                .withPredictions(predictions())
                .withThreshold(threshold)
                .withQuantile(quantileProbability)
                .withIntervals(intervals)
                .withLevel(level)
                .withFailOnUnseen(unseenCategory == Unseen.FAIL)
                .withSuffix(suffix);
        return limit.select(settings, settings::withLimit, settings::withLimitColumn);
    }

    private Set<Prediction> predictions() {
        Set<Prediction> chosen = EnumSet.allOf(Prediction.class);
        chosen.removeIf(prediction -> !isTicked(prediction));
        return chosen;
    }

    private boolean isTicked(Prediction prediction) {
        return switch (prediction) {
            case P_RESPONDER -> pResponder;
            case P_DETECT -> pDetect;
            case P_NON_RESPONDER_GIVEN_NON_DETECT -> pNonResponderGivenNonDetect;
            case RESPONDER_MEDIAN -> responderMedian;
            case RESPONDER_MEAN -> responderMean;
            case MEAN -> mean;
            case MEAN_GIVEN_NON_DETECT -> meanGivenNonDetect;
            case QUANTILE -> quantile;
            case P_ABOVE -> pAbove;
        };
    }

    enum Unseen {
        @Label(value = "Predict missing", description = "The row's predictions are missing, and a warning counts it.")
        MISSING,
        @Label(value = "Fail", description = "The node stops, naming the column, the row and the category.")
        FAIL
    }

    @Section(title = "Probability of")
    interface Probabilities {}

    @Section(title = "Responders Only")
    @After(Probabilities.class)
    interface Responders {}

    @Section(title = "All Subjects (Non-responders Count as 0)")
    @After(Responders.class)
    interface Everyone {}

    @Section(title = "Output")
    @After(Everyone.class)
    interface Output {}

    @Section(title = "New Rows")
    @After(Output.class)
    interface NewRows {}

    static final class WantsAbove implements BooleanReference {}

    static final class WantsQuantile implements BooleanReference {}

    static final class WantsIntervals implements BooleanReference {}
}
