package org.knime.core.node.streamable.simple;

import org.knime.core.node.config.Config;
import org.knime.core.node.streamable.StreamableOperatorInternals;

/** Declares what the plugin needs of SimpleStreamableOperatorInternals, for the compiler only. */
public class SimpleStreamableOperatorInternals extends StreamableOperatorInternals {
    public SimpleStreamableOperatorInternals() {
        throw new UnsupportedOperationException();
    }

    public Config getConfig() {
        throw new UnsupportedOperationException();
    }
}
