package org.bernoullibs.knime.settings;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

/** The covariates of the two components. They are twin lists because KNIME 5.8's combo box never gets its choices. */
@LoadDefaultsForAbsentFields
public final class CovariateParameters implements NodeParameters {

    @Widget(title = "How high is a response? (continuous component)", description = """
            Columns that may change how high a responder's value is. None means an intercept alone. A string or \
            boolean column is a category. A flow variable may be a string array, or one string with commas.""")
    @ChoicesProvider(ColumnChoices.class)
    @TwinlistWidget(excludedLabel = "Available", includedLabel = "Covariates")
    String[] continuous = {};

    @Widget(title = "Who responds at all? (logit component)", description = """
            Columns that may change the probability of being a responder. A positive coefficient means more \
            responders. The tobit structure has no such component.""")
    @ChoicesProvider(ColumnChoices.class)
    @Effect(predicate = ModelParameters.NoLogit.class, type = EffectType.HIDE)
    @TwinlistWidget(excludedLabel = "Available", includedLabel = "Covariates")
    String[] logit = {};

    @Widget(
            title = "Treat numbers as categories",
            description = "Covariates that hold numbers which are only labels, such as a site's code.",
            advanced = true)
    @ChoicesProvider(ColumnChoices.class)
    @TwinlistWidget(excludedLabel = "By their type", includedLabel = "Categories")
    String[] categorical = {};

    @Widget(title = "Reference levels", description = """
            The level that a category's other levels are compared with. Unless it is set here, it is the first in \
            code-point order.""", advanced = true)
    @ArrayWidget(
            addButtonText = "Add reference level",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    ReferenceLevel[] referenceLevels = {};

    public CovariateSettings toSettings(List<Column> input) {
        Set<String> known = input.stream().map(Column::name).collect(Collectors.toSet());
        Map<String, String> references = new HashMap<>();
        for (ReferenceLevel entry : referenceLevels) {
            String column = Required.column(entry.column, "the column of each reference level");
            if (references.put(column, entry.level) != null) {
                throw new InputException("Column \"" + column + "\" has two reference levels. Remove one.");
            }
        }
        return CovariateSettings.of(names(continuous, known), names(logit, known))
                .withCategorical(names(categorical, known))
                .withReferenceLevels(references);
    }

    /** KNIME's batch application cannot pass an array, so an entry that names no column is read as a list. */
    private static List<String> names(String[] entries, Set<String> known) {
        return Arrays.stream(entries)
                .flatMap(entry -> known.contains(entry)
                        ? Stream.of(entry)
                        : Arrays.stream(entry.split(",", -1)).map(String::strip))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    @LoadDefaultsForAbsentFields
    static final class ReferenceLevel implements NodeParameters {
        @Widget(title = "Category column", description = "A covariate that is a category.")
        @ChoicesProvider(ColumnChoices.class)
        String column = ColumnChoices.NONE;

        @Widget(title = "Reference level", description = "The level, as it stands in the column.")
        String level = "";
    }
}
