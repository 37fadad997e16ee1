package org.bernoullibs.knime.study;

import java.util.List;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.study.Study;
import org.bernoullibs.core.study.StudyResult;
import org.bernoullibs.core.study.StudySettings;
import org.bernoullibs.knime.node.CoreNodeModel;
import org.bernoullibs.knime.table.KnimeTable;
import org.bernoullibs.knime.table.Specs;
import org.bernoullibs.knime.table.Tables;
import org.bernoullibs.knime.webui.NodeInfo;
import org.bernoullibs.report.StudyReport;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

final class StudyNodeModel extends CoreNodeModel<StudyParameters> {

    StudyNodeModel(NodeInfo<StudyParameters> info) {
        super(info);
    }

    @Override
    protected PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs, StudyParameters parameters) {
        StudySettings settings = parameters.toSettings();
        if (inputs[0] == null) {
            parameters.toRange().check(settings);
        } else {
            Study.checkMerge(settings, Specs.columns(inputs[0]));
        }
        return new PortObjectSpec[] {
            Specs.table(StudyResult.COLUMNS), Specs.table(Study.replicateColumns(settings)), parameters.plots.spec()
        };
    }

    @Override
    protected PortObject[] run(PortObject[] inputs, StudyParameters parameters, ExecutionContext exec, Monitor monitor)
            throws CanceledExecutionException {
        StudySettings settings = parameters.toSettings();
        StudyResult result = inputs[0] != null
                ? Study.merge(settings, List.of(new KnimeTable(inputs[0])), monitor)
                : Study.run(settings, parameters.toRange(), monitor);

        StudyReport report = StudyReport.of(result);
        show(report::page);
        warn(result.warnings(), parameters.plots.warnings(report::pngWarnings));
        return new PortObject[] {
            Tables.of(result.table(), exec),
            Tables.of(result.replicateTable(), exec),
            parameters.plots.image(report.overview(), monitor)
        };
    }
}
