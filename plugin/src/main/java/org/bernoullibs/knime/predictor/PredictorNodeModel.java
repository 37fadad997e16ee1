package org.bernoullibs.knime.predictor;

import java.util.List;
import org.bernoullibs.core.predict.PredictSettings;
import org.bernoullibs.core.predict.Predictor;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.Column;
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
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.MergeOperator;
import org.knime.core.node.streamable.OutputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.StreamableOperator;
import org.knime.core.node.streamable.StreamableOperatorInternals;

final class PredictorNodeModel extends CoreNodeModel<PredictorParameters> {

    PredictorNodeModel(NodeInfo<PredictorParameters> info) {
        super(info);
    }

    @Override
    protected boolean keepsRows() {
        return true;
    }

    @Override
    protected PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs, PredictorParameters parameters) {
        List<Column> columns = Specs.columns(inputs[1]);
        PredictSettings settings = parameters.toSettings();
        Predictor.check(ModelPortObjectSpec.settingsOf(inputs[0]), settings, columns);
        return new PortObjectSpec[] {Specs.appended(inputs[1], Predictor.outputColumns(settings, columns))};
    }

    @Override
    protected PortObject[] run(
            PortObject[] inputs, PredictorParameters parameters, ExecutionContext exec, Monitor monitor)
            throws CanceledExecutionException {
        RowFunction predictor = predictor(inputs[0], inputs[1].getSpec());
        PortObject table = Tables.append(inputs[1], predictor, exec, exec);
        warn(predictor.warnings());
        return new PortObject[] {table};
    }

    private RowFunction predictor(PortObject model, PortObjectSpec table) {
        return Predictor.of(ModelPortObject.modelOf(model), parameters().toSettings(), Specs.columns(table));
    }

    @Override
    public InputPortRole[] getInputPortRoles() {
        return new InputPortRole[] {InputPortRole.NONDISTRIBUTED_NONSTREAMABLE, InputPortRole.DISTRIBUTED_STREAMABLE};
    }

    @Override
    public OutputPortRole[] getOutputPortRoles() {
        return new OutputPortRole[] {OutputPortRole.DISTRIBUTED};
    }

    @Override
    public StreamableOperator createStreamableOperator(PartitionInfo partition, PortObjectSpec[] inputs) {
        return new StreamedPart(partition, inputs[1], model -> predictor(model, inputs[1]));
    }

    @Override
    public MergeOperator createMergeOperator() {
        return new StreamedPart.Merger();
    }

    @Override
    public void finishStreamableExecution(
            StreamableOperatorInternals merged, ExecutionContext exec, PortOutput[] outputs) {
        warn(StreamedPart.warningsOf(merged));
    }
}
