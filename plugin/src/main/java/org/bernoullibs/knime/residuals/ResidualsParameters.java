package org.bernoullibs.knime.residuals;

import org.bernoullibs.core.residual.ResidualSettings;
import org.bernoullibs.knime.settings.Level;
import org.bernoullibs.knime.settings.PlotParameters;
import org.bernoullibs.knime.settings.Sections;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

@LoadDefaultsForAbsentFields
final class ResidualsParameters implements NodeParameters {

    @Widget(title = "Simulate the QQ envelope and test the fit", description = """
            Simulates samples from the model, censors them as the data are censored, and refits each. This takes most \
            of the node's time. Without it the residuals and influence measures are still appended.""")
    @ValueReference(WantsEnvelope.class)
    boolean envelope = ResidualSettings.DEFAULT.envelope();

    @Widget(
            title = "Simulated samples",
            description = "At least 19. The smallest possible p-value is 1 / (samples + 1).")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = WantsEnvelope.class, type = EffectType.SHOW)
    int replicates = ResidualSettings.DEFAULT.replicates();

    @Widget(title = "Level of the bands", description = "The coverage of the pointwise and of the simultaneous band.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = Level.class)
    @Effect(predicate = WantsEnvelope.class, type = EffectType.SHOW)
    double level = ResidualSettings.DEFAULT.level();

    @Widget(title = "Influential rows to label", description = "How many rows the influence plot names by their keys.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    int labelled = ResidualSettings.DEFAULT.labelled();

    @Widget(title = "Seed", description = "For the envelope and the randomized residuals. " + Sections.SEED)
    long seed = ResidualSettings.DEFAULT.seed();

    @Advanced
    PlotParameters plots = new PlotParameters();

    ResidualSettings toSettings() {
        ResidualSettings settings = ResidualSettings.DEFAULT
                .withEnvelope(envelope)
                .withLabelled(labelled)
                .withSeed(seed);
        return envelope ? settings.withReplicates(replicates).withLevel(level) : settings;
    }

    static final class WantsEnvelope implements BooleanReference {}
}
