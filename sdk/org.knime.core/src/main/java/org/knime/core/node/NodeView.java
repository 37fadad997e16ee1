package org.knime.core.node;

/** Declares what the plugin needs of NodeView, for the compiler only. */
public abstract class NodeView<T extends NodeModel> {
    NodeView() {}
}
