package org.bernoullibs.testflows;

import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Node;

/** The factories of our nodes, and KNIME's readers and writers set up for a file of the workflow's data area. */
public final class Nodes {
    public static final String LEARNER = "org.bernoullibs.knime.learner.LearnerNodeFactory";
    public static final String PREDICTOR = "org.bernoullibs.knime.predictor.PredictorNodeFactory";
    public static final String RESIDUALS = "org.bernoullibs.knime.residuals.ResidualsNodeFactory";
    public static final String SIMULATOR = "org.bernoullibs.knime.simulator.SimulatorNodeFactory";
    public static final String STUDY = "org.bernoullibs.knime.study.StudyNodeFactory";
    public static final String COMPARISON = "org.bernoullibs.knime.comparison.ComparisonNodeFactory";
    public static final String SUMMARY = "org.bernoullibs.knime.summary.SummaryNodeFactory";

    private static final String FILES = "org.knime.base.node.io.filehandling.";

    private Nodes() {}

    public static Node csvReader(Flow flow, String label, String file) {
        return inDataArea(
                flow.add(label, FILES + "csv.reader.CSVTableReaderNodeFactory"), "settings/file_selection", file);
    }

    public static Node modelReader(Flow flow, String label, String file) {
        return inDataArea(flow.add(label, FILES + "model.reader.ModelReaderNodeFactory"), "filechooser", file);
    }

    public static Node modelWriter(Flow flow, String label, String file, Node.Port model) {
        return inDataArea(flow.add(label, FILES + "model.writer.ModelWriterNodeFactory", model), "filechooser", file)
                .set("filechooser/create_missing_folders", true)
                .set("filechooser/if_path_exists", "overwrite");
    }

    /** Points the file chooser that is stored under the given settings path at a file of the data area. */
    public static Node inDataArea(Node node, String chooser, String file) {
        return node.set(chooser + "/file_system_chooser__Internals/convenience_fs_category", "RELATIVE")
                .set(chooser + "/path/file_system_type", "RELATIVE")
                .put(chooser + "/path/file_system_specifier", "knime.workflow.data")
                .set(chooser + "/path/path", file);
    }

    /** Sets the covariates of both components of a Learner or a Model Comparison. */
    public static Node withCovariates(Node node, String... columns) {
        return node.set("covariates/continuous", columns).set("covariates/logit", columns);
    }
}
