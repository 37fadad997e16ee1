package org.bernoullibs.knime.webui;

import java.util.Optional;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.node.view.NodeView;

/** A node's view. It has no settings of its own. */
final class HtmlNodeView extends HtmlPage implements NodeView {

    HtmlNodeView(PageSource source) {
        super(source);
    }

    @Override
    public <D> Optional<ApplyDataService<D>> createApplyDataService() {
        return Optional.empty();
    }

    @Override
    public void validateSettings(NodeSettingsRO settings) {}

    @Override
    public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}
}
