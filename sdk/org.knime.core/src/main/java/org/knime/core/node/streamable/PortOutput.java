package org.knime.core.node.streamable;

/** Declares what the plugin needs of PortOutput, for the compiler only. */
public abstract class PortOutput {
    PortOutput() {}
}
