package org.knime.core.node;

/** Declares what the plugin needs of NodeDialogPane, for the compiler only. */
public abstract class NodeDialogPane {
    NodeDialogPane() {}
}
