package org.bernoullibs.knime.learner;

import java.util.List;
import java.util.Optional;
import org.bernoullibs.core.learn.HypothesisTest;
import org.bernoullibs.core.learn.LearnResult;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.learn.Learner;
import org.bernoullibs.core.learn.ModelTables;
import org.bernoullibs.core.model.FittedModel;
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
import org.bernoullibs.report.LearnerReport;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

final class LearnerNodeModel extends CoreNodeModel<LearnerParameters> {

    LearnerNodeModel(NodeInfo<LearnerParameters> info) {
        super(info);
    }

    @Override
    protected Optional<Guess> guess(PortObjectSpec[] inputs, LearnerParameters fresh) {
        Guesses guesses = new Guesses(inputs[0]);
        guesses.covariates(fresh.covariates);
        return guesses.response(fresh.response);
    }

    @Override
    protected PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs, LearnerParameters parameters) {
        List<Column> columns = Specs.columns(inputs[0]);
        LearnSettings settings = parameters.toSettings(columns);
        settings.check(columns);
        declare(ModelTables.VARIABLES);
        return new PortObjectSpec[] {
            new ModelPortObjectSpec(settings.dataAsRead()),
            Specs.table(ModelTables.COEFFICIENT_COLUMNS),
            Specs.table(ModelTables.STATISTIC_COLUMNS),
            Specs.table(ModelTables.COVARIANCE_COLUMNS),
            Specs.table(HypothesisTest.COLUMNS),
            Specs.table(LearnerReport.DISTRIBUTION_COLUMNS),
            parameters.plots.spec(),
            parameters.plots.spec()
        };
    }

    @Override
    protected PortObject[] run(
            PortObject[] inputs, LearnerParameters parameters, ExecutionContext exec, Monitor monitor)
            throws CanceledExecutionException {
        KnimeTable table = new KnimeTable(inputs[0]);
        LearnResult result = Learner.learn(table, parameters.toSettings(table.columns()), monitor);
        FittedModel model = result.model();
        LearnerReport report = LearnerReport.of(result);
        show(report::page);
        publish(ModelTables.variables(model));
        warn(result.warnings(), parameters.plots.warnings(report::pngWarnings));
        return new PortObject[] {
            new ModelPortObject(model),
            Tables.of(ModelTables.coefficients(model), exec),
            Tables.of(ModelTables.statistics(model), exec),
            Tables.of(ModelTables.covariance(model), exec),
            Tables.of(result.testTable(), exec),
            Tables.of(report.distribution().table(), exec),
            parameters.plots.image(report.coefficients(), monitor),
            parameters.plots.image(report.distribution(), monitor)
        };
    }
}
