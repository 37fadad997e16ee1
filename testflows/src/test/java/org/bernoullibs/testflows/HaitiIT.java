package org.bernoullibs.testflows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Node;
import org.bernoullibs.testflows.protocol.Table;
import org.bernoullibs.testflows.runner.Session;
import org.bernoullibs.testflows.runner.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The paper's analysis as a workflow, against the values of an independent implementation in R. */
@ExtendWith(RealKnime.class)
class HaitiIT {
    private static final String[] COVARIATES = {"EZ", "HI", "FEM"};
    private static final Map<String, String> PREDICTION_COLUMNS = Map.of(
            "pResponder", "P(responder)",
            "pDetect", "P(detect)",
            "pNonResponderGivenNonDetect", "P(non-responder given non-detect)",
            "responderMedian", "Median (responders only)",
            "responderMean", "Mean (responders only)",
            "mean", "Mean (all subjects)",
            "meanGivenNonDetect", "Mean given non-detect (all subjects)",
            "quantile90", "Quantile (all subjects)",
            "pAbove1", "P(above threshold) (all subjects)");

    @Test
    void givesTheReferenceValuesHereAndInANewProcessAbroad(Session knime, @TempDir Path folder) throws Exception {
        Path saved = folder.resolve("haiti.knwf");
        Results results;
        String view;
        try (Workflow workflow = knime.create(flow()).execute()) {
            assertReferenceValues(workflow);
            results = Results.of(
                    workflow,
                    Stream.concat(Results.outputs("Fit", 1, 2, 3).stream(), Results.outputs("Predict", 0).stream())
                            .toList());
            view = workflow.view("Fit");
            assertTrue(view.contains("999.38"), "The view shows the AIC");
            workflow.export(saved);
        }
        try (Session abroad = new Session(RealKnime.sandbox("haiti-abroad")
                        .withVmOptions("-Duser.language=de", "-Duser.country=DE", "-Duser.timezone=Pacific/Chatham"));
                Workflow workflow = abroad.open(saved).requireExecuted()) {
            assertEquals("de-DE", abroad.environment().get("locale"));
            results.assertIdenticalIn(workflow);
            assertEquals(view, workflow.view("Fit"));

            workflow.reset().execute();
            assertReferenceValues(workflow);
            results.assertIdenticalIn(workflow);
            assertEquals(view, workflow.view("Fit"));
        }
    }

    private static Flow flow() throws IOException {
        Flow flow =
                new Flow("Haiti").file("haiti.csv", Files.readString(RealKnime.sharedFile("data/haiti_measles.csv")));
        Node data = Nodes.csvReader(flow, "Read", "haiti.csv");
        Node learner = Nodes.withCovariates(flow.add("Fit", Nodes.LEARNER, data.out(0)), COVARIATES)
                .set("response/column", "IU")
                .set("response/limitSource", "CONSTANT")
                .set("response/limit", 0.1);
        Node predictor = flow.add("Predict", Nodes.PREDICTOR, learner.out(0), data.out(0))
                .set("threshold", 1.0)
                .set("quantileProbability", 0.9);
        List.of("pNonResponderGivenNonDetect", "pAbove", "responderMean", "meanGivenNonDetect", "quantile")
                .forEach(prediction -> predictor.set(prediction, true));
        flow.add("Residuals", Nodes.RESIDUALS, learner.out(0), data.out(0)).set("replicates", 99);
        return flow;
    }

    private static void assertReferenceValues(Workflow workflow) throws IOException {
        JsonObject fit = reference("haiti.json").getAsJsonArray().get(0).getAsJsonObject();
        assertFit(fit.getAsJsonObject("expect"), workflow);
        JsonObject derived = reference("haiti-derived.json").getAsJsonObject();
        assertPredictions(derived.getAsJsonArray("predictions"), workflow);
        assertResiduals(derived, workflow.table("Residuals", 0));
    }

    private static void assertFit(JsonObject expected, Workflow workflow) {
        Map<String, Object> variables = workflow.variables("Fit");
        assertEquals("converged", variables.get("fit.status"));
        assertEquals(expected.get("rows").getAsInt(), variables.get("fit.rows"));
        assertEquals(expected.get("nonDetects").getAsInt(), variables.get("fit.nonDetects"));
        assertEquals(expected.get("logLik").getAsDouble(), (Double) variables.get("fit.logLik"), 1e-6);
        assertEquals(1085.32, workflow.table("Fit", 2).number(0, "AIC (log scale)"), 0.005);

        Table coefficients = workflow.table("Fit", 1);
        assertEquals(expected.getAsJsonArray("coefficients").size(), coefficients.size());
        for (JsonElement element : expected.getAsJsonArray("coefficients")) {
            JsonObject term = element.getAsJsonObject();
            int row = coefficients.rowWith(
                    term.get("component").getAsString(), term.get("term").getAsString());
            assertEquals(term.get("estimate").getAsDouble(), coefficients.number(row, "Coeff."), 1e-5, term::toString);
            assertEquals(term.get("se").getAsDouble(), coefficients.number(row, "Std. Err."), 1e-5, term::toString);
        }
    }

    private static void assertPredictions(JsonArray expected, Workflow workflow) {
        Table predictions = workflow.table("Predict", 0);
        assertEquals(workflow.table("Read", 0).rowKeys(), predictions.rowKeys());
        for (int i = 0; i < predictions.size(); i++) {
            int row = i;
            JsonObject group = expected.asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .filter(candidate -> Stream.of(COVARIATES)
                            .allMatch(name -> candidate.get(name).getAsDouble() == predictions.number(row, name)))
                    .findFirst()
                    .orElseThrow();
            PREDICTION_COLUMNS.forEach((key, column) -> {
                double value = group.get(key).getAsDouble();
                assertEquals(value, predictions.number(row, column), 1e-4 * value, column + " in row " + row);
            });
        }
    }

    private static void assertResiduals(JsonObject expected, Table residuals) {
        JsonArray gcs = expected.getAsJsonArray("gcsResiduals");
        assertEquals(gcs.size(), residuals.size());
        for (int row = 0; row < gcs.size(); row++) {
            assertEquals(gcs.get(row).getAsDouble(), residuals.number(row, "GCS residual"), 1e-4);
        }
        for (JsonElement element : expected.getAsJsonArray("largestOneStepCookDistances")) {
            JsonObject child = element.getAsJsonObject();
            assertEquals(
                    child.get("scoreTimesCovarianceTimesScore").getAsDouble(),
                    residuals.number(child.get("obs").getAsInt() - 1, "Cook distance"),
                    1e-4);
        }
    }

    private static JsonElement reference(String file) throws IOException {
        return JsonParser.parseString(Files.readString(RealKnime.sharedFile("reference/" + file)));
    }
}
