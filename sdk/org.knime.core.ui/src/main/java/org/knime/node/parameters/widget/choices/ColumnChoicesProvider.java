package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;

/** Declares what the plugin needs of ColumnChoicesProvider, for the compiler only. */
public interface ColumnChoicesProvider extends ChoicesStateProvider<TypedStringChoice> {
    default List<DataColumnSpec> columnChoices(NodeParametersInput input) {
        throw new UnsupportedOperationException();
    }

    default List<TypedStringChoice> computeState(NodeParametersInput input) {
        throw new UnsupportedOperationException();
    }
}
