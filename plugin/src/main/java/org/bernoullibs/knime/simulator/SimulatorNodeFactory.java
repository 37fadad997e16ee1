package org.bernoullibs.knime.simulator;

import java.util.List;
import org.bernoullibs.knime.port.ModelPortObject;
import org.bernoullibs.knime.webui.NodeInfo;
import org.bernoullibs.knime.webui.Port;
import org.bernoullibs.knime.webui.WebNodeFactory;

/** The Simulator. */
public final class SimulatorNodeFactory extends WebNodeFactory<SimulatorNodeModel> {

    @Override
    protected NodeInfo<SimulatorParameters> info() {
        return new NodeInfo<>(
                "Simulator",
                NodeType.Source,
                "Simulates measurements with non-detects, from typed parameters or from a fitted model.",
                List.of("simulate", "generate", "random", "synthetic data", "example data", "tobit"),
                SimulatorParameters.class,
                List.of(
                        new Port(ModelPortObject.TYPE_OPTIONAL, "Model", """
                                Optional, together with the table: a fitted model to simulate from."""),
                        Port.optionalTable("Covariates", "Optional, together with the model: a row for each subject.")),
                List.of(Port.table("Simulated data", """
                        The covariates, the observed value, the non-detect flag and the limit, ready for the Learner.""")),
                false);
    }

    @Override
    public SimulatorNodeModel createNodeModel() {
        return new SimulatorNodeModel(info());
    }
}
