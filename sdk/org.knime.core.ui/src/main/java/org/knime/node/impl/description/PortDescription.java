package org.knime.node.impl.description;

/** Declares what the plugin needs of PortDescription, for the compiler only. */
public record PortDescription(String id, String name, String description, boolean configurable) {
    public static PortDescription fixedPort(String name, String description) {
        throw new UnsupportedOperationException();
    }
}
