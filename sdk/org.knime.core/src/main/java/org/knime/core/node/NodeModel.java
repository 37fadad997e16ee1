package org.knime.core.node;

import java.io.File;
import java.io.IOException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.MergeOperator;
import org.knime.core.node.streamable.OutputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.StreamableOperator;
import org.knime.core.node.streamable.StreamableOperatorInternals;
import org.knime.core.node.workflow.VariableType;

/** Declares what the plugin needs of NodeModel, for the compiler only. */
public abstract class NodeModel {
    protected NodeModel(PortType[] inputs, PortType[] outputs) {
        throw new UnsupportedOperationException();
    }

    protected PortObjectSpec[] configure(PortObjectSpec[] inputs) throws InvalidSettingsException {
        throw new UnsupportedOperationException();
    }

    protected PortObject[] execute(PortObject[] inputs, ExecutionContext exec) throws Exception {
        throw new UnsupportedOperationException();
    }

    protected abstract void reset();

    protected abstract void saveSettingsTo(NodeSettingsWO settings);

    protected abstract void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException;

    protected abstract void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException;

    protected abstract void saveInternals(File folder, ExecutionMonitor exec)
            throws IOException, CanceledExecutionException;

    protected abstract void loadInternals(File folder, ExecutionMonitor exec)
            throws IOException, CanceledExecutionException;

    protected final int getNrInPorts() {
        throw new UnsupportedOperationException();
    }

    public final HiLiteHandler getInHiLiteHandler(int port) {
        throw new UnsupportedOperationException();
    }

    protected HiLiteHandler getOutHiLiteHandler(int port) {
        throw new UnsupportedOperationException();
    }

    protected final void setWarningMessage(String message) {
        throw new UnsupportedOperationException();
    }

    protected final <T> void pushFlowVariable(String name, VariableType<T> type, T value) {
        throw new UnsupportedOperationException();
    }

    protected final void pushFlowVariableDouble(String name, double value) {
        throw new UnsupportedOperationException();
    }

    protected final void pushFlowVariableInt(String name, int value) {
        throw new UnsupportedOperationException();
    }

    protected final void pushFlowVariableString(String name, String value) {
        throw new UnsupportedOperationException();
    }

    public InputPortRole[] getInputPortRoles() {
        throw new UnsupportedOperationException();
    }

    public OutputPortRole[] getOutputPortRoles() {
        throw new UnsupportedOperationException();
    }

    public StreamableOperator createStreamableOperator(PartitionInfo partition, PortObjectSpec[] inputs)
            throws InvalidSettingsException {
        throw new UnsupportedOperationException();
    }

    public MergeOperator createMergeOperator() {
        throw new UnsupportedOperationException();
    }

    public void finishStreamableExecution(
            StreamableOperatorInternals internals, ExecutionContext exec, PortOutput[] outputs) throws Exception {
        throw new UnsupportedOperationException();
    }
}
