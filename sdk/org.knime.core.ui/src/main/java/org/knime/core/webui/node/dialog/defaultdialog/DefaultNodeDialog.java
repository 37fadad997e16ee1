package org.knime.core.webui.node.dialog.defaultdialog;

import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.node.parameters.NodeParameters;

/** Declares what the plugin needs of DefaultNodeDialog, for the compiler only. */
public final class DefaultNodeDialog implements NodeDialog {
    public DefaultNodeDialog(SettingsType type, Class<? extends NodeParameters> parameters) {
        throw new UnsupportedOperationException();
    }
}
