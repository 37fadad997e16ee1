package org.knime.core.node.streamable;

/** Declares what the plugin needs of MergeOperator, for the compiler only. */
public abstract class MergeOperator {
    public MergeOperator() {
        throw new UnsupportedOperationException();
    }

    public abstract StreamableOperatorInternals mergeFinal(StreamableOperatorInternals[] parts);
}
