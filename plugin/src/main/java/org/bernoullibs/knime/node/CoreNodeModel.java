package org.bernoullibs.knime.node;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.knime.webui.NodeInfo;
import org.bernoullibs.knime.webui.PageSource;
import org.bernoullibs.knime.webui.ParameterStore;
import org.bernoullibs.knime.webui.Port;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.workflow.VariableType;
import org.knime.node.parameters.NodeParameters;

/** What the nodes share: settings and first guesses, core's errors and cancellation, warnings, variables, the view. */
public abstract class CoreNodeModel<P extends NodeParameters> extends NodeModel implements PageSource {

    private final ParameterStore<P> store;
    private final StoredPage page = new StoredPage();
    private final HiLiteHandler ownRows = new HiLiteHandler();
    private P parameters;
    private boolean settled;
    private Optional<Guess> guessed = Optional.empty();

    protected CoreNodeModel(NodeInfo<P> info) {
        super(types(info.inputs()), types(info.outputs()));
        store = new ParameterStore<>(info.parameters());
        parameters = store.defaults();
    }

    private static PortType[] types(List<Port> ports) {
        return ports.stream().map(Port::type).toArray(PortType[]::new);
    }

    /** The output specs. An InputException becomes the node's message. */
    protected abstract PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs, P parameters);

    protected abstract PortObject[] run(PortObject[] inputs, P parameters, ExecutionContext exec, Monitor monitor)
            throws CanceledExecutionException;

    /** Fills in the parameters of a node that was never set up or run, and says what it guessed, if anything. */
    protected Optional<Guess> guess(PortObjectSpec[] inputs, P fresh) {
        return Optional.empty();
    }

    /** Whether the first output holds the rows of the last input, and so shares its hiliting. */
    protected boolean keepsRows() {
        return false;
    }

    protected final P parameters() {
        return parameters;
    }

    @Override
    protected final PortObjectSpec[] configure(PortObjectSpec[] inputs) throws InvalidSettingsException {
        if (!settled) {
            parameters = store.defaults();
            guessed = guess(inputs, parameters);
        }
        try {
            PortObjectSpec[] outputs = outputSpecs(inputs, parameters);
            warn();
            return outputs;
        } catch (InputException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
    }

    @Override
    protected final PortObject[] execute(PortObject[] inputs, ExecutionContext exec) throws CanceledExecutionException {
        settled = true;
        guessed = guessed.filter(Guess::risky);
        try (KnimeMonitor monitor = new KnimeMonitor(exec)) {
            return run(inputs, parameters, exec, monitor);
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        }
    }

    /** Shows these on the node, one a line, followed by the warning of any guess. */
    @SafeVarargs
    protected final void warn(List<String>... warnings) {
        List<String> lines = new ArrayList<>();
        for (List<String> some : warnings) {
            lines.addAll(some);
        }
        guessed.map(Guess::warning).ifPresent(lines::add);
        if (!lines.isEmpty()) {
            setWarningMessage(String.join("\n", lines));
        }
    }

    /** Announces flow variables with stand-in values, so that later nodes can be set up before this one has run. */
    protected final void declare(List<Column> variables) {
        for (Column variable : variables) {
            push(
                    variable.name(),
                    switch (variable.type()) {
                        case NUMBER -> Double.NaN;
                        case INTEGER -> 0L;
                        case BOOLEAN -> false;
                        case TEXT -> "";
                    });
        }
    }

    protected final void publish(Map<String, Object> variables) {
        variables.forEach(this::push);
    }

    /** A count is an int variable wherever it fits, since many nodes cannot see a long one. */
    private void push(String name, Object value) {
        if (value instanceof Double number) {
            pushFlowVariableDouble(name, number);
        } else if (value instanceof Long count && count == count.intValue()) {
            pushFlowVariableInt(name, count.intValue());
        } else if (value instanceof Long count) {
            pushFlowVariable(name, VariableType.LongType.INSTANCE, count);
        } else if (value instanceof Boolean flag) {
            pushFlowVariable(name, VariableType.BooleanType.INSTANCE, flag);
        } else {
            pushFlowVariableString(name, (String) value);
        }
    }

    /** Sets the view's page. The supplier is kept, so it must hold results and no rows of data. */
    protected final void show(Supplier<String> html) {
        page.set(html);
    }

    @Override
    public final String page() {
        return page.html();
    }

    @Override
    protected final HiLiteHandler getOutHiLiteHandler(int port) {
        @Nullable HiLiteHandler shared = port == 0 && keepsRows() ? getInHiLiteHandler(getNrInPorts() - 1) : null;
        return shared == null ? ownRows : shared;
    }

    @Override
    protected final void saveSettingsTo(NodeSettingsWO settings) {
        store.save(parameters, settings);
    }

    /** Values are checked by configure, so that a workflow with an unfinished node still opens without errors. */
    @Override
    protected final void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
        store.load(settings);
    }

    @Override
    protected final void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException {
        parameters = store.load(settings);
        settled = true;
        guessed = Optional.empty();
    }

    @Override
    protected final void saveInternals(File folder, ExecutionMonitor exec) throws IOException {
        page.save(folder.toPath());
    }

    @Override
    protected final void loadInternals(File folder, ExecutionMonitor exec) throws IOException {
        page.load(folder.toPath());
    }

    @Override
    protected final void reset() {
        page.set(null);
    }
}
