package org.knime.core.webui.node.view;

import org.knime.core.node.NodeModel;

/** Declares what the plugin needs of NodeViewFactory, for the compiler only. */
public interface NodeViewFactory<T extends NodeModel> {
    NodeView createNodeView(T model);

    default boolean hasNodeView() {
        throw new UnsupportedOperationException();
    }
}
