package org.knime.core.node.streamable;

import org.knime.core.node.ExecutionContext;

/** Declares what the plugin needs of StreamableFunction, for the compiler only. */
public abstract class StreamableFunction extends StreamableOperator {
    StreamableFunction() {}

    public void runFinal(PortInput[] inputs, PortOutput[] outputs, ExecutionContext exec) throws Exception {
        throw new UnsupportedOperationException();
    }
}
