package org.knime.core.webui.node.dialog;

import org.knime.core.node.NodeDialogPane;

/** Declares what the plugin needs of NodeDialogManager, for the compiler only. */
public final class NodeDialogManager {
    NodeDialogManager() {}

    public static NodeDialogPane createLegacyFlowVariableNodeDialog(NodeDialog dialog) {
        throw new UnsupportedOperationException();
    }
}
