package org.bernoullibs.knime.predictor;

import java.util.List;
import org.bernoullibs.knime.port.ModelPortObject;
import org.bernoullibs.knime.webui.NodeInfo;
import org.bernoullibs.knime.webui.Port;
import org.bernoullibs.knime.webui.WebNodeFactory;

/** The Bernoulli/BS Predictor. */
public final class PredictorNodeFactory extends WebNodeFactory<PredictorNodeModel> {

    @Override
    protected NodeInfo<PredictorParameters> info() {
        return new NodeInfo<>(
                "Bernoulli/BS Predictor",
                NodeType.Predictor,
                "Predicts probabilities, medians, means and quantiles from a model of data with non-detects.",
                List.of("predict", "score", "apply", "impute", "imputation", "exceedance", "tobit"),
                PredictorParameters.class,
                List.of(
                        new Port(ModelPortObject.TYPE, "Model", "From the Learner, Model Comparison or Model Reader."),
                        Port.table("Data", "Rows with the model's covariates. The response is not needed.")),
                List.of(Port.table("Predictions", "The input's rows and keys, with the chosen predictions appended.")),
                false);
    }

    @Override
    public PredictorNodeModel createNodeModel() {
        return new PredictorNodeModel(info());
    }
}
