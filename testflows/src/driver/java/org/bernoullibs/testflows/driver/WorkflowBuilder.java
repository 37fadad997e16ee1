package org.bernoullibs.testflows.driver;

import java.io.Serializable;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Node;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.ports.ExtendablePortGroup;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.FileNativeNodeContainerPersistor;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeAnnotationData;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;

/** Puts the nodes, connections and annotations of a plan on KNIME's canvas. */
final class WorkflowBuilder {
    private static final int COLUMN_WIDTH = 160;
    private static final int ROW_HEIGHT = 150;
    private static final int ICON_SIZE = 32;
    private static final int KNIME_YELLOW = 0xFFD800;

    private WorkflowBuilder() {}

    static void build(Flow flow, WorkflowManager workflow) throws Exception {
        flow.variables().forEach((name, value) -> workflow.addWorkflowVariables(true, variable(name, value)));
        // Settings come before connections, so that no node's guesses depend on the order of the plan.
        for (Node node : flow.nodes()) {
            NodeContainer container = workflow.getNodeContainer(add(node, workflow));
            container.setUIInformation(NodeUIInformation.builder()
                    .setNodeLocation(
                            x(node.column()) + (COLUMN_WIDTH - ICON_SIZE) / 2, y(node.row()) + ICON_SIZE, -1, -1)
                    .build());
            label(container, node.label());
            SettingsEditor.change(container, node.settings(), node.variableBySetting());
        }
        NodeID root = workflow.getID();
        for (Node node : flow.nodes()) {
            node.inputs()
                    .forEach((port, source) -> workflow.addConnection(
                            root.createChild(source.node().id()),
                            portIndex(source.number()),
                            root.createChild(node.id()),
                            portIndex(port)));
        }
        flow.notes().forEach(note -> workflow.addWorkflowAnnotation(annotation(note), -1));
    }

    /** The workflow manager counts the flow-variable port as port 0. */
    static int portIndex(int number) {
        return number - Node.VARIABLES;
    }

    static void label(NodeContainer node, String label) {
        node.getNodeAnnotation().copyFrom(NodeAnnotationData.createFromObsoleteCustomName(label), false);
    }

    private static NodeID add(Node node, WorkflowManager workflow) throws Exception {
        NodeFactory<?> factory = FileNativeNodeContainerPersistor.loadNodeFactory(node.factory());
        if (node.extraPorts().isEmpty()) {
            return workflow.addNodeAndApplyContext(factory, null, node.id());
        }
        ModifiableNodeCreationConfiguration creation =
                ((ConfigurableNodeFactory<?>) factory).createNodeCreationConfig();
        PortTypeRegistry types = PortTypeRegistry.getInstance();
        for (Node.ExtraPort port : node.extraPorts()) {
            ExtendablePortGroup group =
                    (ExtendablePortGroup) creation.getPortConfig().orElseThrow().getGroup(port.group());
            group.addPort(types.getPortType(
                    types.getObjectClass(port.portObjectClass()).orElseThrow()));
        }
        return workflow.addNodeAndApplyContext(factory, creation, node.id());
    }

    private static FlowVariable variable(String name, Serializable value) {
        if (value instanceof Integer number) {
            return new FlowVariable(name, number.intValue());
        } else if (value instanceof Double number) {
            return new FlowVariable(name, number.doubleValue());
        }
        return new FlowVariable(name, (String) value);
    }

    private static AnnotationData annotation(Flow.Note note) {
        AnnotationData annotation = new AnnotationData();
        annotation.setContentType(ContentTypeEnum.HTML);
        annotation.setVersion(AnnotationData.VERSION_20230412);
        annotation.setText(note.html());
        annotation.setDimension(x(note.column()), y(note.row()), x(note.columns()), y(note.rows()));
        annotation.setBorderSize(2);
        annotation.setBorderColor(KNIME_YELLOW);
        annotation.setBgColor(0xFFFFFF);
        return annotation;
    }

    private static int x(double columns) {
        return (int) Math.round(columns * COLUMN_WIDTH);
    }

    private static int y(double rows) {
        return (int) Math.round(rows * ROW_HEIGHT);
    }
}
