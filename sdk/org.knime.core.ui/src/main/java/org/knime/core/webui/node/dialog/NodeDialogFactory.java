package org.knime.core.webui.node.dialog;

/** Declares what the plugin needs of NodeDialogFactory, for the compiler only. */
public interface NodeDialogFactory {
    NodeDialog createNodeDialog();
}
