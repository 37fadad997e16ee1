package org.bernoullibs.knime.settings;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.TypedStringChoice;

/** Offers the columns of a node's one input table. Strings are among them, since laboratories send numbers as text. */
public class ColumnChoices implements ColumnChoicesProvider {

    /** The setting's value where no column is chosen. A flow variable can give it too. */
    public static final String NONE = "";

    /** The name, or null for no column. */
    public static @Nullable String chosen(@Nullable String column) {
        return column == null || column.equals(NONE) ? null : column;
    }

    @Override
    public final List<DataColumnSpec> columnChoices(NodeParametersInput input) {
        for (PortObjectSpec spec : input.getInPortSpecs()) {
            if (spec instanceof DataTableSpec table) {
                return table.stream()
                        .filter(column -> !column.getType().isCollectionType())
                        .toList();
            }
        }
        return List.of();
    }

    /** The same, after a choice of no column. */
    public static final class OrNone extends ColumnChoices {
        @Override
        public List<TypedStringChoice> computeState(NodeParametersInput input) {
            List<TypedStringChoice> choices = new ArrayList<>();
            choices.add(new TypedStringChoice(NONE, "None", null));
            columnChoices(input).forEach(column -> choices.add(TypedStringChoice.fromColSpec(column)));
            return choices;
        }
    }
}
