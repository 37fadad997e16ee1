package org.knime.core.node.streamable;

/** Declares what the plugin needs of PortInput, for the compiler only. */
public abstract class PortInput {
    PortInput() {}
}
