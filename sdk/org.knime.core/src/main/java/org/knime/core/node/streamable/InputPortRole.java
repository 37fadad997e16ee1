package org.knime.core.node.streamable;

/** Declares what the plugin needs of InputPortRole, for the compiler only. */
public final class InputPortRole {
    public static final InputPortRole DISTRIBUTED_STREAMABLE = null;
    public static final InputPortRole NONDISTRIBUTED_NONSTREAMABLE = null;

    InputPortRole() {}
}
