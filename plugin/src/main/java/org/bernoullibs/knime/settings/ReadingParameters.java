package org.bernoullibs.knime.settings;

import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.DecimalMark;
import org.bernoullibs.core.input.RowPolicy;
import org.bernoullibs.core.input.TextSettings;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** How to read a table's rows and text. */
@LoadDefaultsForAbsentFields
public final class ReadingParameters implements NodeParameters {

    @Widget(
            title = "Frequency weight column (optional)",
            description = "Whole numbers: how many cases each row stands for.")
    @ChoicesProvider(ColumnChoices.OrNone.class)
    String weightColumn = ColumnChoices.NONE;

    @Widget(title = "If a row has a missing value", description = """
            <i>Drop</i> leaves the row out and counts it in a warning. <i>Fail</i> stops, naming the column and the \
            row.""")
    @ValueSwitchWidget
    RowPolicy missingRows = RowPolicy.DROP;

    @Widget(title = "Words for a missing value", description = """
            Text that stands for a missing value, besides an empty cell, with semicolons between the \
            words. A number such as -999 may be one.""")
    String missingWords = WordList.text(TextSettings.DEFAULT.missingWords());

    @Widget(title = "Decimal mark in text", description = """
            For numbers in string columns. <i>Auto</i> decides from the table, and fails where that stays ambiguous.""")
    @ValueSwitchWidget
    DecimalMark decimalMark = DecimalMark.AUTO;

    public DataSettings toSettings(ResponseParameters response, CovariateSettings covariates) {
        return DataSettings.of(response.toSettings(), covariates)
                .withWeightColumn(ColumnChoices.chosen(weightColumn))
                .withMissingRows(missingRows)
                .withText(TextSettings.DEFAULT
                        .withDecimalMark(decimalMark)
                        .withMissingWords(WordList.words(missingWords)));
    }
}
