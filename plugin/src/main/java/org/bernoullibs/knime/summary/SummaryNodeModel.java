package org.bernoullibs.knime.summary;

import java.util.Optional;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.summary.Summarizer;
import org.bernoullibs.core.summary.Summary;
import org.bernoullibs.knime.node.CoreNodeModel;
import org.bernoullibs.knime.node.Guess;
import org.bernoullibs.knime.settings.Guesses;
import org.bernoullibs.knime.table.KnimeTable;
import org.bernoullibs.knime.table.Specs;
import org.bernoullibs.knime.table.Tables;
import org.bernoullibs.knime.webui.NodeInfo;
import org.bernoullibs.report.SummaryReport;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

final class SummaryNodeModel extends CoreNodeModel<SummaryParameters> {

    SummaryNodeModel(NodeInfo<SummaryParameters> info) {
        super(info);
    }

    @Override
    protected Optional<Guess> guess(PortObjectSpec[] inputs, SummaryParameters fresh) {
        return new Guesses(inputs[0]).response(fresh.response);
    }

    @Override
    protected PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs, SummaryParameters parameters) {
        parameters.toSettings().check(Specs.columns(inputs[0]));
        return new PortObjectSpec[] {
            Specs.table(Summary.COLUMNS),
            Specs.table(Summary.HISTOGRAM_COLUMNS),
            Specs.table(Summary.BOXPLOT_COLUMNS),
            parameters.plots.spec(),
            parameters.plots.spec()
        };
    }

    @Override
    protected PortObject[] run(
            PortObject[] inputs, SummaryParameters parameters, ExecutionContext exec, Monitor monitor)
            throws CanceledExecutionException {
        Summary summary = Summarizer.summarize(new KnimeTable(inputs[0]), parameters.toSettings(), monitor);
        SummaryReport report = SummaryReport.of(summary);
        show(report::page);
        warn(summary.warnings(), parameters.plots.warnings(report::pngWarnings));
        return new PortObject[] {
            Tables.of(summary.table(), exec),
            Tables.of(summary.histogramTable(), exec),
            Tables.of(summary.boxplotTable(), exec),
            parameters.plots.image(report.histogram(), monitor),
            parameters.plots.image(report.boxplots(), monitor)
        };
    }
}
