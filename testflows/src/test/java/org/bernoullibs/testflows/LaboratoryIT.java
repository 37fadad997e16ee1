package org.bernoullibs.testflows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Node;
import org.bernoullibs.testflows.protocol.Table;
import org.bernoullibs.testflows.runner.Session;
import org.bernoullibs.testflows.runner.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The tables that laboratories send, and the fits that have no finite maximum. */
@ExtendWith(RealKnime.class)
class LaboratoryIT {
    @Test
    void aStringResponseWithThreeLimitsIsFittedAtTheMaximum(Session knime) throws Exception {
        Assay assay = Assay.simulate(300, 3, 0.5, 1.5, 2.5);
        Flow flow = new Flow("Several limits");
        Node data = assay.reader(flow, "Assay");
        Assay.learner(flow, "From text", data).set("model/family", "lognormal");
        Assay.learner(flow, "From numbers", data)
                .set("model/family", "lognormal")
                .set("response/column", "value")
                .set("response/limitSource", "COLUMN")
                .set("response/limitColumn", "limit");
        try (Workflow workflow = knime.create(flow).execute()) {
            Map<String, Object> fit = workflow.variables("From text");
            assertEquals("converged", fit.get("fit.status"));
            assertEquals(3, fit.get("fit.distinctLimits"));
            assertEquals(
                    (int) assay.subjects().stream()
                            .filter(row -> !row.detected())
                            .count(),
                    fit.get("fit.nonDetects"));

            Table coefficients = workflow.table("From text", 1);
            assertEquals(coefficients, workflow.table("From numbers", 1));
            double[] estimates = IntStream.range(0, coefficients.size())
                    .mapToDouble(row -> coefficients.number(row, "Coeff."))
                    .toArray();
            double maximum = logLikelihood(assay, estimates);
            assertEquals(maximum, (Double) fit.get("fit.logLik"), 1e-8);
            for (int i = 0; i < estimates.length; i++) {
                for (double step : new double[] {-1e-4, 1e-4}) {
                    double[] moved = estimates.clone();
                    moved[i] += step;
                    assertTrue(logLikelihood(assay, moved) < maximum, "Parameter " + i + " moved by " + step);
                }
            }
        }
    }

    @Test
    void aBoundaryFitWarnsAndStillPredictsOrFailsByChoice(Session knime) throws Exception {
        Flow flow = new Flow("Boundary");
        Node data = Assay.simulate(200, 4, 0.01).separated().reader(flow, "Assay");
        Node learner = Assay.learner(flow, "Fit", data);
        flow.add("Predict", Nodes.PREDICTOR, learner.out(0), data.out(0));
        try (Workflow workflow = knime.create(flow).execute()) {
            assertEquals("boundary", workflow.variables("Fit").get("fit.status"));
            String warning = workflow.state("Fit").warning();
            assertTrue(warning.contains("separat") && warning.contains("dose"), warning);

            Table coefficients = workflow.table("Fit", 1);
            assertNull(coefficients.cell(coefficients.rowWith("logit", "dose"), "Std. Err."));
            assertNotNull(coefficients.cell(coefficients.rowWith("continuous", "dose"), "Std. Err."));

            Table predictions = workflow.table("Predict", 0);
            double shareOfPlacebo = IntStream.range(0, predictions.size())
                    .filter(row -> predictions.number(row, "dose") == 0)
                    .mapToDouble(row -> predictions.number(row, "value") > 0.01 ? 1 : 0)
                    .average()
                    .orElseThrow();
            for (int row = 0; row < predictions.size(); row++) {
                double expected = predictions.number(row, "dose") == 0 ? shareOfPlacebo : 1;
                assertEquals(expected, predictions.number(row, "P(responder)"), 1e-5);
            }
            assertTrue(workflow.state("Predict").warning().contains("boundary"));

            String error = workflow.set("Fit", "failOnBoundary", true)
                    .tryToExecute()
                    .state("Fit")
                    .error();
            assertTrue(error.contains("separat"), error);
        }
    }

    /** The log-normal mixture, with the parameters in the order of the coefficient table. */
    private static double logLikelihood(Assay assay, double[] parameters) {
        double sum = 0;
        for (Assay.Subject row : assay.subjects()) {
            var responder = new LogNormalDistribution(null, parameters[0] + parameters[1] * row.dose(), parameters[4]);
            double responds = 1 / (1 + Math.exp(-parameters[2] - parameters[3] * row.dose()));
            sum += Math.log(
                    row.detected()
                            ? responds * responder.density(row.value())
                            : 1 - responds + responds * responder.cumulativeProbability(row.limit()));
        }
        return sum;
    }
}
