package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;

/** Declares what the plugin needs of StringChoicesProvider, for the compiler only. */
public interface StringChoicesProvider extends ChoicesStateProvider<StringChoice> {
    default List<StringChoice> computeState(NodeParametersInput input) {
        throw new UnsupportedOperationException();
    }
}
