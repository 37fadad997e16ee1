package org.bernoullibs.knime.summary;

import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.summary.SummarySettings;
import org.bernoullibs.knime.settings.ColumnChoices;
import org.bernoullibs.knime.settings.PlotParameters;
import org.bernoullibs.knime.settings.ReadingParameters;
import org.bernoullibs.knime.settings.ResponseParameters;
import org.bernoullibs.knime.settings.Sections;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;

@LoadDefaultsForAbsentFields
final class SummaryParameters implements NodeParameters {

    @Layout(Sections.Response.class)
    ResponseParameters response = new ResponseParameters();

    @Widget(
            title = "Group column (optional)",
            description = "Its categories are summarized one by one, as well as together.")
    @ChoicesProvider(ColumnChoices.OrNone.class)
    @Layout(Sections.Summary.class)
    String groupColumn = ColumnChoices.NONE;

    @Widget(
            title = "Logarithmic histogram",
            description = "Bars of equal width on a logarithmic axis, for values that span orders of magnitude.")
    @Layout(Sections.Summary.class)
    boolean logBins;

    @Widget(title = "Histogram bars (0 for automatic)", description = "All groups share the bars.", advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Layout(Sections.Summary.class)
    int bins;

    @Layout(Sections.Reading.class)
    ReadingParameters reading = new ReadingParameters();

    @Layout(Sections.Output.class)
    PlotParameters plots = new PlotParameters();

    SummarySettings toSettings() {
        return SummarySettings.of(reading.toSettings(response, CovariateSettings.NONE))
                .withGroup(ColumnChoices.chosen(groupColumn))
                .withBins(bins)
                .withLogBins(logBins);
    }
}
