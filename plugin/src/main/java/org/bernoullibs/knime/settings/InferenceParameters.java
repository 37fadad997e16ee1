package org.bernoullibs.knime.settings;

import org.bernoullibs.core.model.Inference;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;

/** How a fit's estimates, standard errors and intervals are made. */
@LoadDefaultsForAbsentFields
public final class InferenceParameters implements NodeParameters {

    @Widget(title = "Standard errors", description = """
            <i>Model</i> uses the observed information. <i>Sandwich</i> errors stay valid where the family is not \
            quite right.""")
    @ValueSwitchWidget
    Inference.StandardErrors standardErrors = Inference.DEFAULT.standardErrors();

    @Widget(title = "Confidence intervals", description = """
            <i>Wald</i> intervals come from the standard errors. <i>Profile</i> likelihood intervals take longer, and \
            are more accurate in small samples and near a boundary.""")
    @ValueSwitchWidget
    Inference.Intervals intervals = Inference.DEFAULT.intervals();

    @Widget(title = "Confidence level", description = "Between 0 and 1, such as 0.95.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = Level.class)
    double level = Inference.DEFAULT.level();

    @Widget(title = "Weak penalty on the logit component", description = """
            Keeps the logit coefficients finite where a group has only detects or only \
            non-detects. Results that use it are labelled as penalized.""")
    boolean penalized;

    public Inference toInference() {
        return new Inference(standardErrors, intervals, level);
    }

    public boolean isPenalized() {
        return penalized;
    }
}
