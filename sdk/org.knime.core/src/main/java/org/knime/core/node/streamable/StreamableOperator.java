package org.knime.core.node.streamable;

import org.knime.core.node.ExecutionContext;

/** Declares what the plugin needs of StreamableOperator, for the compiler only. */
public abstract class StreamableOperator {
    public StreamableOperator() {
        throw new UnsupportedOperationException();
    }

    public abstract void runFinal(PortInput[] inputs, PortOutput[] outputs, ExecutionContext exec) throws Exception;

    public StreamableOperatorInternals saveInternals() {
        throw new UnsupportedOperationException();
    }
}
