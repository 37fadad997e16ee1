package org.bernoullibs.knime.simulator;

import java.util.Arrays;
import java.util.Objects;
import org.bernoullibs.core.simulate.ModelSimulateSettings;
import org.bernoullibs.core.simulate.Scenario;
import org.bernoullibs.core.simulate.SimulateSettings;
import org.bernoullibs.knime.settings.LimitParameters;
import org.bernoullibs.knime.settings.ModelParameters;
import org.bernoullibs.knime.settings.ScenarioParameters;
import org.bernoullibs.knime.settings.Sections;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

@LoadDefaultsForAbsentFields
final class SimulatorParameters implements NodeParameters {

    @Layout(TypedModel.class)
    ModelParameters model = new ModelParameters();

    @Widget(title = "Shape (alpha or sigma)", description = "The family's spread: alpha for Birnbaum-Saunders.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(TypedModel.class)
    double shape = Scenario.PAPER.shapes().get(0);

    @Layout(TypedModel.class)
    ScenarioParameters scenario = new ScenarioParameters();

    @Layout(ConnectedModel.class)
    LimitParameters limit = new LimitParameters();

    @Widget(title = "Number of rows", description = "With a model connected, there is one for each input row instead.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = IsConnected.class, type = EffectType.HIDE)
    @Layout(Output.class)
    long rows = SimulateSettings.DEFAULT.rows();

    @Widget(title = "Seed", description = Sections.SEED)
    @Layout(Output.class)
    long seed = SimulateSettings.DEFAULT.seed();

    @Widget(
            title = "Append the hidden truth",
            description = "What an assay cannot show: who is a responder, and the true value behind a non-detect.")
    @Layout(Output.class)
    boolean truth;

    SimulateSettings typed() {
        return SimulateSettings.DEFAULT
                .withScenario(scenario.toScenario(model, shape))
                .withRows(rows)
                .withSeed(seed)
                .withTruth(truth);
    }

    ModelSimulateSettings fromModel() {
        ModelSimulateSettings settings =
                ModelSimulateSettings.DEFAULT.withSeed(seed).withTruth(truth);
        return limit.select(settings, settings::withLimit, settings::withLimitColumn);
    }

    @Section(title = "True Model")
    @Effect(predicate = IsConnected.class, type = EffectType.HIDE)
    interface TypedModel {}

    @Section(title = "From the Connected Model")
    @Effect(predicate = IsConnected.class, type = EffectType.SHOW)
    @After(TypedModel.class)
    interface ConnectedModel {}

    @Section(title = "Output")
    @After(ConnectedModel.class)
    interface Output {}

    static final class IsConnected implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getConstant(
                    input -> Arrays.stream(input.getInPortSpecs()).anyMatch(Objects::nonNull));
        }
    }
}
