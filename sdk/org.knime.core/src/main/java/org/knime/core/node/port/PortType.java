package org.knime.core.node.port;

/** Declares what the plugin needs of PortType, for the compiler only. */
public final class PortType {
    PortType() {}
}
