package org.knime.core.webui.node.dialog.defaultdialog.util.updates;

/** Declares what the plugin needs of StateComputationFailureException, for the compiler only. */
public final class StateComputationFailureException extends Exception {
    StateComputationFailureException() {}
}
