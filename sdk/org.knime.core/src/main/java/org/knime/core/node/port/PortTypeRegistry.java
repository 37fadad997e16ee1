package org.knime.core.node.port;

/** Declares what the plugin needs of PortTypeRegistry, for the compiler only. */
public final class PortTypeRegistry {
    PortTypeRegistry() {}

    public static PortTypeRegistry getInstance() {
        throw new UnsupportedOperationException();
    }

    public PortType getPortType(Class<? extends PortObject> type, boolean optional) {
        throw new UnsupportedOperationException();
    }
}
