package org.knime.core.node.streamable;

/** Declares what the plugin needs of OutputPortRole, for the compiler only. */
public final class OutputPortRole {
    public static final OutputPortRole DISTRIBUTED = null;

    OutputPortRole() {}
}
