package org.bernoullibs.knime.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bernoullibs.core.compare.CompareSettings;
import org.bernoullibs.core.compare.Criterion;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.structure.Structure;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.knime.settings.CovariateParameters;
import org.bernoullibs.knime.settings.InferenceParameters;
import org.bernoullibs.knime.settings.ModelParameters;
import org.bernoullibs.knime.settings.PlotParameters;
import org.bernoullibs.knime.settings.ReadingParameters;
import org.bernoullibs.knime.settings.ResponseParameters;
import org.bernoullibs.knime.settings.Sections;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;

@LoadDefaultsForAbsentFields
final class ComparisonParameters implements NodeParameters {

    @Layout(Sections.Response.class)
    ResponseParameters response = new ResponseParameters();

    @Layout(Sections.Covariates.class)
    CovariateParameters covariates = new CovariateParameters();

    @Widget(title = "Structures", description = ModelParameters.STRUCTURES)
    @ChoicesProvider(ModelParameters.StructureChoices.class)
    @Layout(Sections.Model.class)
    @TwinlistWidget(excludedLabel = "Left out", includedLabel = "Compared")
    String[] structures = Structures.all().stream().map(Structure::id).toArray(String[]::new);

    @Widget(title = "Families", description = ModelParameters.FAMILIES)
    @ChoicesProvider(ModelParameters.FamilyChoices.class)
    @Layout(Sections.Model.class)
    @TwinlistWidget(excludedLabel = "Left out", includedLabel = "Compared")
    String[] families = Families.ids().toArray(String[]::new);

    @Widget(
            title = "Degrees of freedom of Student's t",
            description = "They are fixed, not estimated.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(Sections.Model.class)
    double degreesOfFreedom = Families.DEFAULT_DF;

    @Widget(title = "Rank by", description = "Both are reported. This one orders the table and picks the best model.")
    @ValueSwitchWidget
    @Layout(Sections.Model.class)
    Ranking criterion = Ranking.AIC;

    @Layout(Sections.Inference.class)
    InferenceParameters inference = new InferenceParameters();

    @Layout(Sections.Reading.class)
    ReadingParameters reading = new ReadingParameters();

    @Layout(Sections.Output.class)
    PlotParameters plots = new PlotParameters();

    CompareSettings toSettings(List<Column> input) {
        return CompareSettings.of(reading.toSettings(response, covariates.toSettings(input)))
                .withStructures(ids(structures).map(Structures::of).toList())
                .withFamilies(ids(families)
                        .map(id -> Families.of(id, degreesOfFreedom))
                        .toList())
                .withCriterion(criterion == Ranking.AIC ? Criterion.AIC : Criterion.BIC)
                .withPenalized(inference.isPenalized())
                .withInference(inference.toInference());
    }

    /** A string variable arrives as one entry. */
    private static Stream<String> ids(String[] entries) {
        return Arrays.stream(entries)
                .flatMap(entry -> Arrays.stream(entry.split(",", -1)))
                .map(String::strip);
    }

    enum Ranking {
        @Label(value = "AIC", description = "Aims at the best predictions.")
        AIC,
        @Label(value = "BIC", description = "Charges more for each parameter, and so prefers smaller models.")
        BIC
    }
}
