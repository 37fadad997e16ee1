package org.knime.core.node.streamable;

/** Declares what the plugin needs of StreamableOperatorInternals, for the compiler only. */
public abstract class StreamableOperatorInternals {
    public StreamableOperatorInternals() {
        throw new UnsupportedOperationException();
    }
}
