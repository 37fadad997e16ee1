package org.bernoullibs.knime.webui;

import java.util.List;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.parameters.NodeParameters;

/**
 * All that KNIME shows of a node before it runs. Its icon and its full description are the files {@code icon.png} and
 * {@code description.html} beside its factory.
 *
 * @param parameters the settings, from which KNIME makes the dialog and the options in the description
 */
public record NodeInfo<P extends NodeParameters>(
        String name,
        NodeType type,
        String summary,
        List<String> keywords,
        Class<P> parameters,
        List<Port> inputs,
        List<Port> outputs,
        boolean hasView) {}
