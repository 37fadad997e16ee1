package org.bernoullibs.knime.comparison;

import java.util.List;
import java.util.Optional;
import org.bernoullibs.core.compare.CompareSettings;
import org.bernoullibs.core.compare.Comparer;
import org.bernoullibs.core.compare.Comparison;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.knime.node.CoreNodeModel;
import org.bernoullibs.knime.node.Guess;
import org.bernoullibs.knime.port.ModelPortObject;
import org.bernoullibs.knime.port.ModelPortObjectSpec;
import org.bernoullibs.knime.settings.Guesses;
import org.bernoullibs.knime.table.KnimeTable;
import org.bernoullibs.knime.table.Specs;
import org.bernoullibs.knime.table.Tables;
import org.bernoullibs.knime.webui.NodeInfo;
import org.bernoullibs.report.ComparisonReport;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.inactive.InactiveBranchPortObject;

final class ComparisonNodeModel extends CoreNodeModel<ComparisonParameters> {

    ComparisonNodeModel(NodeInfo<ComparisonParameters> info) {
        super(info);
    }

    @Override
    protected Optional<Guess> guess(PortObjectSpec[] inputs, ComparisonParameters fresh) {
        Guesses guesses = new Guesses(inputs[0]);
        guesses.covariates(fresh.covariates);
        return guesses.response(fresh.response);
    }

    @Override
    protected PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs, ComparisonParameters parameters) {
        List<Column> columns = Specs.columns(inputs[0]);
        CompareSettings settings = parameters.toSettings(columns);
        settings.check(columns);
        declare(Comparison.VARIABLES);
        return new PortObjectSpec[] {
            new ModelPortObjectSpec(settings.dataAsRead()), Specs.table(Comparison.COLUMNS), parameters.plots.spec()
        };
    }

    @Override
    protected PortObject[] run(
            PortObject[] inputs, ComparisonParameters parameters, ExecutionContext exec, Monitor monitor)
            throws CanceledExecutionException {
        KnimeTable table = new KnimeTable(inputs[0]);
        Comparison comparison = Comparer.compare(table, parameters.toSettings(table.columns()), monitor);
        ComparisonReport report = ComparisonReport.of(comparison);
        show(report::page);
        publish(comparison.variables());
        warn(comparison.warnings(), parameters.plots.warnings(report::pngWarnings));
        // Without a best model the node does not fail, since its table is what tells the user why.
        return new PortObject[] {
            comparison.best().<PortObject>map(ModelPortObject::new).orElse(InactiveBranchPortObject.INSTANCE),
            Tables.of(comparison.table(), exec),
            parameters.plots.image(report.ranking(), monitor)
        };
    }
}
