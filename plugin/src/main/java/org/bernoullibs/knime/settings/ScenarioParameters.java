package org.bernoullibs.knime.settings;

import java.util.List;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.simulate.CovariateDistribution;
import org.bernoullibs.core.simulate.Scenario;
import org.bernoullibs.core.structure.Structure;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;

/** The true parameters of simulated data, but for the first shape term, which a study varies. */
@LoadDefaultsForAbsentFields
public final class ScenarioParameters implements NodeParameters {

    @Widget(title = "Power", description = "The log-power-normal family's second shape term. 1 gives the lognormal.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = ModelParameters.HasSecondShape.class, type = EffectType.SHOW)
    double power = 1;

    @Widget(title = "Continuous coefficients (intercept, slopes)", description = """
            The location of a responder's value, on the log scale for a log family. Give the intercept and then one \
            slope for each covariate, with commas between them and a decimal point.""")
    String continuous = NumberList.text(Scenario.PAPER.continuous());

    @Widget(title = "Logit coefficients (intercept, slopes)", description = """
            The log odds of being a responder. The slopes belong to the same covariates, in the same order. The \
            longer of the two lists decides how many covariates there are.""")
    @Effect(predicate = ModelParameters.NoLogit.class, type = EffectType.HIDE)
    String logit = NumberList.text(Scenario.PAPER.logit());

    @Widget(title = "Distribution of the covariates", description = """
            How each covariate is drawn: uniform between 0 and 1, standard normal, or binary (0 or 1 with equal \
            chance, as the arm of a trial).""")
    @ValueSwitchWidget
    CovariateDistribution covariates = Scenario.PAPER.covariates();

    @Widget(title = "Detection limit", description = "The limit of every row, in the response's unit.")
    double limit = Scenario.PAPER.limit();

    public Scenario toScenario(ModelParameters model, double shape) {
        Structure structure = model.toStructure();
        Family family = model.toFamily();
        return new Scenario(
                structure,
                family,
                family.shapeNames().size() > 1 ? List.of(shape, power) : List.of(shape),
                NumberList.numbers(continuous, "the continuous coefficients"),
                structure.hasLogit() ? NumberList.numbers(logit, "the logit coefficients") : List.of(),
                covariates,
                limit);
    }
}
