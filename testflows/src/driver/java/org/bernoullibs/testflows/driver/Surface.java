package org.bernoullibs.testflows.driver;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.Node;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.knime.core.node.port.PortType;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.webui.node.view.NodeViewManager;

/** Lists what a workflow can rely on in a node, one fact a line. */
final class Surface {
    private Surface() {}

    static List<String> of(NativeNodeContainer node) throws IOException, InvalidSettingsException {
        List<String> facts = new ArrayList<>();
        facts.add("factory " + node.getNode().getFactory().getClass().getName());
        facts.add("name " + node.getName());
        BufferedImage icon = ImageIO.read(node.getIcon());
        facts.add("icon " + icon.getWidth() + "x" + icon.getHeight());
        if (NodeViewManager.hasNodeView(node)) {
            facts.add("view");
        }
        for (int port = 1; port < node.getNrInPorts(); port++) {
            facts.add("input " + (port - 1) + " " + name(node.getInPort(port).getPortType()));
        }
        for (int port = 1; port < node.getNrOutPorts(); port++) {
            String output = "output " + (port - 1);
            facts.add(output + " " + name(node.getOutputType(port)));
            if (node.getOutputSpec(port) instanceof DataTableSpec table) {
                for (DataColumnSpec column : table) {
                    facts.add(output + " column " + column.getName() + ": "
                            + column.getType().getCellClass().getSimpleName());
                }
            }
        }
        node.getOutgoingFlowObjectStack().getAllAvailableFlowVariables().values().stream()
                .filter(variable -> !variable.isGlobalConstant())
                .forEach(variable -> facts.add("variable " + variable.getName() + ": "
                        + variable.getVariableType().getIdentifier()));
        addSettings(defaultsForAbsentKeys(node), "setting ", facts);
        return facts;
    }

    private static String name(PortType type) {
        return type.getPortObjectClass().getName() + (type.isOptional() ? ", optional" : "");
    }

    /** What the node makes of a workflow that has none of its keys. */
    private static NodeSettings defaultsForAbsentKeys(NativeNodeContainer node) throws InvalidSettingsException {
        NodeContext.pushContext(node);
        try {
            Node fresh = new Node(node.getNode().getFactory());
            fresh.loadModelSettingsFrom(new NodeSettings("none"));
            NodeSettings defaults = new NodeSettings("defaults");
            fresh.saveModelSettingsTo(defaults);
            return defaults;
        } finally {
            NodeContext.removeLastContext();
        }
    }

    private static void addSettings(NodeSettings group, String prefix, List<String> facts) {
        for (String key : group) {
            AbstractConfigEntry entry = group.getEntry(key);
            if (entry instanceof NodeSettings child) {
                addSettings(child, prefix + key + "/", facts);
            } else if (key.equals("array-size")) {
                facts.add(prefix + key);
            } else {
                facts.add(prefix + key + ": " + entry.getType() + " \"" + entry.toStringValue() + "\"");
            }
        }
    }
}
