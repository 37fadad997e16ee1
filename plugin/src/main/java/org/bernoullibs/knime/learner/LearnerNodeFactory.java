package org.bernoullibs.knime.learner;

import java.util.List;
import org.bernoullibs.knime.port.ModelPortObject;
import org.bernoullibs.knime.webui.NodeInfo;
import org.bernoullibs.knime.webui.Port;
import org.bernoullibs.knime.webui.WebNodeFactory;

/** The Bernoulli/BS Learner. */
public final class LearnerNodeFactory extends WebNodeFactory<LearnerNodeModel> {

    @Override
    protected NodeInfo<LearnerParameters> info() {
        return new NodeInfo<>(
                "Bernoulli/BS Learner",
                NodeType.Learner,
                "Fits a regression model to measurements with a detection limit and many non-detects.",
                List.of("regression", "tobit", "hurdle", "two-part", "mixture", "zero-inflated", "titre", "titer"),
                LearnerParameters.class,
                List.of(Port.table("Data", "One row for each measurement: the response, and any covariates.")),
                List.of(
                        new Port(ModelPortObject.TYPE, "Model", """
                                The fitted model, for the Predictor, GCS Residuals, the Simulator or Model Writer. It \
                                holds no row of the data."""),
                        Port.table("Coefficients", """
                                One row for each parameter: estimate, standard error, z, p and interval, and the odds \
                                ratio or ratio of medians where there is one. The coefficient plot shows these."""),
                        Port.table("Fit statistics", """
                                One row: status, rows used and dropped, counts by kind of censoring, limits, \
                                log-likelihood, AIC and BIC. Each is also a flow variable, such as <i>fit.aic</i>."""),
                        Port.table("Covariance", "The covariance matrix of the estimates, one row for each pair."),
                        Port.table("Tests", "The tests chosen in the advanced settings. Empty where there are none."),
                        Port.table("Distribution", "The numbers of the distribution plot."),
                        Port.image("Coefficient plot", "The coefficients with their intervals, as a PNG image."),
                        Port.image("Distribution plot", "The fitted and the observed distribution, as a PNG image.")),
                true);
    }

    @Override
    public LearnerNodeModel createNodeModel() {
        return new LearnerNodeModel(info());
    }
}
