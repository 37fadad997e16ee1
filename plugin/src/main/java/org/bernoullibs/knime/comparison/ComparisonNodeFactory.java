package org.bernoullibs.knime.comparison;

import java.util.List;
import org.bernoullibs.knime.port.ModelPortObject;
import org.bernoullibs.knime.webui.NodeInfo;
import org.bernoullibs.knime.webui.Port;
import org.bernoullibs.knime.webui.WebNodeFactory;

/** Model Comparison. */
public final class ComparisonNodeFactory extends WebNodeFactory<ComparisonNodeModel> {

    @Override
    protected NodeInfo<ComparisonParameters> info() {
        return new NodeInfo<>(
                "Model Comparison",
                NodeType.Learner,
                "Fits several models to the same data with non-detects, and ranks them by AIC and BIC.",
                List.of("model selection", "AIC", "BIC", "tobit", "hurdle", "two-part", "lognormal", "Weibull"),
                ComparisonParameters.class,
                List.of(Port.table("Data", "One row for each measurement: the response, and any covariates.")),
                List.of(
                        new Port(ModelPortObject.TYPE, "Best model", """
                                The best model that is not on a boundary. Where there is none, the port is inactive \
                                and the node warns."""),
                        Port.table("Ranking", """
                                One row for each model, the best first: status, log-likelihood, AIC and BIC, with \
                                their differences and weights."""),
                        Port.image("Ranking plot", "Each model's distance from the best, as a PNG image.")),
                true);
    }

    @Override
    public ComparisonNodeModel createNodeModel() {
        return new ComparisonNodeModel(info());
    }
}
