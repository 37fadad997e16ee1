package org.bernoullibs.knime.residuals;

import java.util.List;
import org.bernoullibs.knime.port.ModelPortObject;
import org.bernoullibs.knime.webui.NodeInfo;
import org.bernoullibs.knime.webui.Port;
import org.bernoullibs.knime.webui.WebNodeFactory;

/** GCS Residuals. */
public final class ResidualsNodeFactory extends WebNodeFactory<ResidualsNodeModel> {

    @Override
    protected NodeInfo<ResidualsParameters> info() {
        return new NodeInfo<>(
                "GCS Residuals",
                NodeType.Manipulator,
                "Checks a model of data with non-detects: residuals, a QQ envelope with a test, and influential rows.",
                List.of("Cox-Snell", "diagnostics", "goodness of fit", "QQ plot", "envelope", "Cook", "influence"),
                ResidualsParameters.class,
                List.of(
                        new Port(ModelPortObject.TYPE, "Model", "From the Learner, Model Comparison or Model Reader."),
                        Port.table("Data", """
                                The rows that the model was fitted to, or new ones, with the response and the \
                                covariates.""")),
                List.of(
                        Port.table("Residuals", """
                                The input's rows and keys, with residuals and influence appended. They are missing in \
                                a row that could not be used."""),
                        Port.table("Goodness of fit", """
                                One row: the envelope's p-value, and its counts of samples and failed refits. Each is \
                                also a flow variable."""),
                        Port.table("QQ points", "The numbers of the QQ plot and its bands."),
                        Port.table("Plotted rows", """
                                The numbers of the other two plots. A large table is thinned, keeping its extremes."""),
                        Port.image("QQ plot", "The residuals with their envelope, as a PNG image."),
                        Port.image("Residual plot", "The residuals against the fitted values, as a PNG image."),
                        Port.image("Influence plot", "Each row's influence, as a PNG image.")),
                true);
    }

    @Override
    public ResidualsNodeModel createNodeModel() {
        return new ResidualsNodeModel(info());
    }
}
