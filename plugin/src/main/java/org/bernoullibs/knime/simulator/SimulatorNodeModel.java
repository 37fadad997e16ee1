package org.bernoullibs.knime.simulator;

import java.util.List;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.simulate.ModelSimulateSettings;
import org.bernoullibs.core.simulate.ModelSimulator;
import org.bernoullibs.core.simulate.Simulator;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.RowFunction;
import org.bernoullibs.knime.node.CoreNodeModel;
import org.bernoullibs.knime.port.ModelPortObject;
import org.bernoullibs.knime.port.ModelPortObjectSpec;
import org.bernoullibs.knime.table.Specs;
import org.bernoullibs.knime.table.Tables;
import org.bernoullibs.knime.webui.NodeInfo;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

final class SimulatorNodeModel extends CoreNodeModel<SimulatorParameters> {

    SimulatorNodeModel(NodeInfo<SimulatorParameters> info) {
        super(info);
    }

    @Override
    protected boolean keepsRows() {
        return true;
    }

    @Override
    protected PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs, SimulatorParameters parameters) {
        if (inputs[0] == null && inputs[1] == null) {
            return new PortObjectSpec[] {
                Specs.table(Simulator.of(parameters.typed()).columns())
            };
        }
        if (inputs[0] == null || inputs[1] == null) {
            throw new InputException("Connect both a model and a table of its covariates, "
                    + "or neither to simulate from the parameters in the dialog.");
        }
        List<Column> columns = Specs.columns(inputs[1]);
        ModelSimulateSettings settings = parameters.fromModel();
        ModelSimulator.check(ModelPortObjectSpec.settingsOf(inputs[0]), settings, columns);
        return new PortObjectSpec[] {Specs.appended(inputs[1], ModelSimulator.outputColumns(settings, columns))};
    }

    @Override
    protected PortObject[] run(
            PortObject[] inputs, SimulatorParameters parameters, ExecutionContext exec, Monitor monitor)
            throws CanceledExecutionException {
        if (inputs[0] == null) {
            Simulator simulator = Simulator.of(parameters.typed());
            return new PortObject[] {Tables.generate(simulator.columns(), simulator.rows(), simulator::row, exec)};
        }
        RowFunction simulator = ModelSimulator.of(
                ModelPortObject.modelOf(inputs[0]), parameters.fromModel(), Specs.columns(inputs[1].getSpec()));
        PortObject table = Tables.append(inputs[1], simulator, exec, exec);
        warn(simulator.warnings());
        return new PortObject[] {table};
    }
}
