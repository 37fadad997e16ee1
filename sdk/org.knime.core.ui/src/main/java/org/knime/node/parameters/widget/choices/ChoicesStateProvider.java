package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.updates.StateProvider;

/** Declares what the plugin needs of ChoicesStateProvider, for the compiler only. */
public interface ChoicesStateProvider<S> extends StateProvider<List<S>> {}
