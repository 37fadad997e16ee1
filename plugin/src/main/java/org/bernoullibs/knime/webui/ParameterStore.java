package org.bernoullibs.knime.webui;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.NodeParameters;

/** Turns a node's parameters into stored settings and back, as its dialog does. A field's name is its key. */
public record ParameterStore<P extends NodeParameters>(Class<P> type) {

    public P defaults() {
        return NodeParametersUtil.createSettings(type);
    }

    public P load(NodeSettingsRO settings) throws InvalidSettingsException {
        return NodeParametersUtil.loadSettings(settings, type);
    }

    public void save(P parameters, NodeSettingsWO settings) {
        NodeParametersUtil.saveSettings(type, parameters, settings);
    }
}
