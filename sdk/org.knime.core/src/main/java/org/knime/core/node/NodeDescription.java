package org.knime.core.node;

/** Declares what the plugin needs of NodeDescription, for the compiler only. */
public abstract class NodeDescription {
    NodeDescription() {}
}
