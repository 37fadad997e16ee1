package org.bernoullibs.testflows.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bernoullibs.testflows.protocol.NodeState;
import org.bernoullibs.testflows.protocol.Table;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.LongValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContainerState;
import org.knime.core.node.workflow.NodeMessage;

/** KNIME's objects as plain values that can leave the process. */
final class Copies {
    private Copies() {}

    static NodeState state(NodeContainer node) {
        NodeContainerState state = node.getNodeContainerState();
        NodeState.Light unexecuted = state.isConfigured() ? NodeState.Light.CONFIGURED : NodeState.Light.IDLE;
        NodeMessage message = node.getNodeMessage();
        String text = message.getMessage()
                + message.getIssue().map(issue -> "\n" + issue).orElse("");
        return new NodeState(
                state.isExecuted() ? NodeState.Light.EXECUTED : unexecuted,
                message.getMessageType() == NodeMessage.Type.WARNING ? text : "",
                message.getMessageType() == NodeMessage.Type.ERROR ? text : "");
    }

    static Table table(BufferedDataTable table) {
        List<String> keys = new ArrayList<>();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (DataRow row : table) {
            keys.add(row.getKey().getString());
            rows.add(row.stream().map(Copies::cell).toList());
        }
        return new Table(List.of(table.getSpec().getColumnNames()), keys, rows);
    }

    /** A boolean is also an integer to KNIME, an integer also a long, and a long also a double: hence the order. */
    private static @Nullable Object cell(DataCell cell) {
        if (cell.isMissing()) {
            return null;
        } else if (cell instanceof BooleanValue value) {
            return value.getBooleanValue();
        } else if (cell instanceof IntValue value) {
            return value.getIntValue();
        } else if (cell instanceof LongValue value) {
            return value.getLongValue();
        } else if (cell instanceof DoubleValue value) {
            return value.getDoubleValue();
        }
        return cell.toString();
    }

    static Map<String, Object> variables(NodeContainer node) {
        Map<String, Object> values = new TreeMap<>();
        for (FlowVariable variable : node.getOutPort(0)
                .getFlowObjectStack()
                .getAllAvailableFlowVariables()
                .values()) {
            Object value = variable.getValue(variable.getVariableType());
            if (!variable.isGlobalConstant()) {
                boolean plain = value instanceof Number || value instanceof Boolean;
                values.put(variable.getName(), plain ? value : variable.getValueAsString());
            }
        }
        return values;
    }
}
