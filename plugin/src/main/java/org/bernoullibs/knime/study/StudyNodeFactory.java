package org.bernoullibs.knime.study;

import java.util.List;
import org.bernoullibs.knime.webui.NodeInfo;
import org.bernoullibs.knime.webui.Port;
import org.bernoullibs.knime.webui.WebNodeFactory;

/** The Monte Carlo Study. */
public final class StudyNodeFactory extends WebNodeFactory<StudyNodeModel> {

    @Override
    protected NodeInfo<StudyParameters> info() {
        return new NodeInfo<>(
                "Monte Carlo Study",
                NodeType.Source,
                "Measures bias, MSE, coverage and power of a model of data with non-detects, by simulation.",
                List.of("simulation", "power", "sample size", "bias", "coverage", "study design"),
                StudyParameters.class,
                List.of(Port.optionalTable("Replicates to merge", """
                        Optional: the concatenated replicate tables of ranges that ran with the same settings. The \
                        node then merges them and simulates nothing.""")),
                List.of(
                        Port.table("Results", """
                                One row for each sample size, shape and parameter: mean, bias, MSE, median error, \
                                coverage and power, their Monte Carlo errors, and the share of boundary fits."""),
                        Port.table("Replicates", "One row for each fit. This is what a merging node reads."),
                        Port.image("Plot", "MSE, coverage and power by sample size, as a PNG image.")),
                true);
    }

    @Override
    public StudyNodeModel createNodeModel() {
        return new StudyNodeModel(info());
    }
}
