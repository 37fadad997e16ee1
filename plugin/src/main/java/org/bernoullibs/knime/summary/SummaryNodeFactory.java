package org.bernoullibs.knime.summary;

import java.util.List;
import org.bernoullibs.knime.webui.NodeInfo;
import org.bernoullibs.knime.webui.Port;
import org.bernoullibs.knime.webui.WebNodeFactory;

/** The Non-detect Summary. */
public final class SummaryNodeFactory extends WebNodeFactory<SummaryNodeModel> {

    @Override
    protected NodeInfo<SummaryParameters> info() {
        return new NodeInfo<>(
                "Non-detect Summary",
                NodeType.Visualizer,
                "Describes measurements with non-detects: statistics, limits, a histogram and boxplots.",
                List.of("descriptive statistics", "histogram", "boxplot", "medcouple", "explore"),
                SummaryParameters.class,
                List.of(Port.table("Data", "One row for each measurement.")),
                List.of(
                        Port.table("Summary", """
                                One row for all data and one for each group: the share of non-detects, the limits, and \
                                descriptive statistics."""),
                        Port.table("Histogram bars", "The numbers of the histogram."),
                        Port.table("Boxplot statistics", "The numbers of the ordinary and the adjusted boxplots."),
                        Port.image("Histogram", "The histogram, as a PNG image."),
                        Port.image("Boxplots", "The ordinary and the adjusted boxplots, as a PNG image.")),
                true);
    }

    @Override
    public SummaryNodeModel createNodeModel() {
        return new SummaryNodeModel(info());
    }
}
