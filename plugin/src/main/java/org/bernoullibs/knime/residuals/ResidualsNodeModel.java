package org.bernoullibs.knime.residuals;

import java.util.List;
import org.bernoullibs.core.residual.ModelChecks;
import org.bernoullibs.core.residual.ResidualResult;
import org.bernoullibs.core.residual.Residuals;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.knime.node.CoreNodeModel;
import org.bernoullibs.knime.port.ModelPortObject;
import org.bernoullibs.knime.port.ModelPortObjectSpec;
import org.bernoullibs.knime.table.KnimeTable;
import org.bernoullibs.knime.table.Specs;
import org.bernoullibs.knime.table.Tables;
import org.bernoullibs.knime.webui.NodeInfo;
import org.bernoullibs.report.ResidualReport;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

final class ResidualsNodeModel extends CoreNodeModel<ResidualsParameters> {

    private static final double WRITING = 0.1;

    ResidualsNodeModel(NodeInfo<ResidualsParameters> info) {
        super(info);
    }

    @Override
    protected boolean keepsRows() {
        return true;
    }

    @Override
    protected PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs, ResidualsParameters parameters) {
        List<Column> columns = Specs.columns(inputs[1]);
        // Settings check themselves when they are made, and a wrong one must show before execution.
        parameters.toSettings();
        Residuals.check(ModelPortObjectSpec.settingsOf(inputs[0]), columns);
        declare(ModelChecks.VARIABLES);
        return new PortObjectSpec[] {
            Specs.appended(inputs[1], Residuals.outputColumns(columns)),
            Specs.table(ModelChecks.TEST_COLUMNS),
            Specs.table(ModelChecks.QQ_COLUMNS),
            Specs.table(ModelChecks.POINT_COLUMNS),
            parameters.plots.spec(),
            parameters.plots.spec(),
            parameters.plots.spec()
        };
    }

    @Override
    protected PortObject[] run(
            PortObject[] inputs, ResidualsParameters parameters, ExecutionContext exec, Monitor monitor)
            throws CanceledExecutionException {
        ResidualResult result = Residuals.compute(
                ModelPortObject.modelOf(inputs[0]),
                new KnimeTable(inputs[1]),
                parameters.toSettings(),
                monitor.part(0, 1 - WRITING));
        ModelChecks checks = result.checks();
        ResidualReport report = ResidualReport.of(result);
        show(report::page);
        publish(checks.variables());
        warn(result.warnings(), parameters.plots.warnings(report::pngWarnings));
        return new PortObject[] {
            Tables.append(inputs[1], result.rows(), exec, exec.createSubProgress(WRITING)),
            Tables.of(checks.testTable(), exec),
            Tables.of(checks.qqTable(), exec),
            Tables.of(checks.pointTable(), exec),
            parameters.plots.image(report.qq(), monitor),
            parameters.plots.image(report.fitted(), monitor),
            parameters.plots.image(report.influence(), monitor)
        };
    }
}
