package org.knime.core.webui.node.view;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.DataServiceProvider;
import org.knime.core.webui.page.Page;

/** Declares what the plugin needs of NodeView, for the compiler only. */
public interface NodeView extends DataServiceProvider {
    Page getPage();

    void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException;

    void loadValidatedSettingsFrom(NodeSettingsRO settings);
}
