package org.knime.core.webui.node.dialog.defaultdialog;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;

/** Declares what the plugin needs of NodeParametersUtil, for the compiler only. */
public final class NodeParametersUtil {
    NodeParametersUtil() {}

    public static <S extends NodeParameters> S createSettings(Class<S> type) {
        throw new UnsupportedOperationException();
    }

    public static <S extends NodeParameters> S loadSettings(NodeSettingsRO settings, Class<S> type)
            throws InvalidSettingsException {
        throw new UnsupportedOperationException();
    }

    public static void saveSettings(
            Class<? extends NodeParameters> type, NodeParameters parameters, NodeSettingsWO settings) {
        throw new UnsupportedOperationException();
    }
}
