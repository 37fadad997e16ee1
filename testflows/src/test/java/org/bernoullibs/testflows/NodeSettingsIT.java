package org.bernoullibs.testflows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Node;
import org.bernoullibs.testflows.protocol.NodeState;
import org.bernoullibs.testflows.protocol.Table;
import org.bernoullibs.testflows.runner.Session;
import org.bernoullibs.testflows.runner.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What the nodes make of their settings: first guesses, flow variables, lists in text fields, and refusals. */
@ExtendWith(RealKnime.class)
class NodeSettingsIT {
    private static final String PLAIN = "id,IU,arm\n1,0.1,a\n2,0.1,b\n3,0.7,a\n4,1.9,b\n5,0.4,a\n6,3.1,b\n";

    @Test
    void aNewLearnerFitsTheSimulatorsTable(Session knime) throws Exception {
        Flow flow = new Flow("guess simulated");
        Node data = flow.add("Simulator", Nodes.SIMULATOR).set("shape", 0.1);
        flow.add("Learner", Nodes.LEARNER, data.out(0));
        try (Workflow workflow = knime.create(flow)) {
            assertSays("Guessed the response \"Value\"", workflow.state("Learner"));
            Table coefficients = workflow.execute().table("Learner", 1);
            assertEquals(0.5, coefficients.number(coefficients.rowWith("continuous", "x"), "Coeff."), 0.06);
            assertEquals("", workflow.state("Learner").warning());
        }
    }

    @Test
    void aGuessedLimitIsStillAWarningAfterExecution(Session knime) throws Exception {
        Flow flow = new Flow("guess limit").file("plain.csv", PLAIN);
        flow.add(
                "Summary",
                Nodes.SUMMARY,
                Nodes.csvReader(flow, "Read", "plain.csv").out(0));
        try (Workflow workflow = knime.create(flow).execute()) {
            assertSays("\"IU\", and its smallest value, 0.1, as the limit", workflow.state("Summary"));
            workflow.set("Summary", "logBins", true).execute();
            assertEquals("", workflow.state("Summary").warning());
        }
    }

    @Test
    void aTextColumnWithNonDetectsIsTheGuessedResponse(Session knime) throws Exception {
        Flow flow = new Flow("guess text").file("lab.csv", "depth,Pb,site\n1.5,<0.5,a\n2.5,0.8,b\n3.5,1.7,a\n");
        flow.add(
                "Summary",
                Nodes.SUMMARY,
                Nodes.csvReader(flow, "Read", "lab.csv").out(0));
        try (Workflow workflow = knime.create(flow).execute()) {
            assertEquals("Pb", workflow.settings("Summary").get("response/column"));
            assertEquals(1, workflow.table("Summary", 0).number(0, "Non-detects"));
        }
    }

    @Test
    void aGuessedFlagKeepsItsSenseInView(Session knime) throws Exception {
        String rows = ",upper limit,LOD\n0.5,N,90,0.5\n0.8,Y,90,0.5\n1.7,Y,90,0.5\n2.9,Y,90,0.5\n";
        Flow flow = new Flow("guess flag");
        List<String> names = List.of("detect_flag", "not_detected_flag", "censored");
        for (String name : names) {
            flow.file(name + ".csv", "result," + name + rows);
            flow.add(
                    name,
                    Nodes.SUMMARY,
                    Nodes.csvReader(flow, "Read " + name, name + ".csv").out(0));
        }
        try (Workflow workflow = knime.create(flow).execute()) {
            assertEquals(
                    List.of(1.0, 3.0, 3.0),
                    names.stream()
                            .map(name -> workflow.table(name, 0).number(0, "Non-detects"))
                            .toList());
            assertEquals("LOD", workflow.settings("detect_flag").get("response/limitColumn"));
            assertSays("true or 1 marks a detect", workflow.state("detect_flag"));
            assertSays("true or 1 marks a non-detect", workflow.state("not_detected_flag"));
            assertFalse(workflow.state("censored").warning().contains("Guessed"));
        }
    }

    @Test
    void aCommaAfterAWordSeparatesItFromACode(Session knime) throws Exception {
        Flow flow = new Flow("word and code").file("codes.csv", "y\n<1\n2\n999\n4\n");
        flow.add(
                        "Summary",
                        Nodes.SUMMARY,
                        Nodes.csvReader(flow, "Read", "codes.csv").out(0))
                .set("response/column", "y")
                .set("reading/missingWords", "NA,999");
        try (Workflow workflow = knime.create(flow).execute()) {
            assertEquals(3, workflow.table("Summary", 0).number(0, "Cases"));
        }
    }

    @Test
    void aComparisonWithoutABestModelHasAnEmptyStatus(Session knime) throws Exception {
        Flow flow = new Flow("no best").file("apart.csv", "y,arm\n" + "2,a\n3,a\n5,a\n<1,b\n".repeat(5));
        flow.add(
                        "Comparison",
                        Nodes.COMPARISON,
                        Nodes.csvReader(flow, "Read", "apart.csv").out(0))
                .set("response/column", "y")
                .set("covariates/logit", new String[] {"arm"})
                .set("structures", new String[] {"two-part"})
                .set("families", new String[] {"lognormal"});
        try (Workflow workflow = knime.create(flow).execute()) {
            assertEquals("boundary", workflow.table("Comparison", 1).cell(0, "Status"));
            assertEquals("", workflow.variables("Comparison").get("fit.status"));
        }
    }

    @Test
    void oneStringVariableSetsSeveralCovariates(Session knime) throws Exception {
        Flow flow = new Flow("covariates by variable")
                .variable("some", "dose, site")
                .variable("none", "");
        Node data = Assay.simulate(200, 1, 1).reader(flow, "Assay");
        Assay.learner(flow, "Controlled", data)
                .control("covariates/continuous", "some")
                .control("covariates/logit", "none");
        Assay.learner(flow, "Typed", data)
                .set("covariates/continuous", new String[] {"dose", "site"})
                .set("covariates/logit", new String[0]);
        try (Workflow workflow = knime.create(flow).execute()) {
            assertEquals(5, workflow.table("Typed", 1).size());
            assertEquals(workflow.table("Typed", 1), workflow.table("Controlled", 1));
        }
    }

    @Test
    void ownWordsCodesAndReferenceLevelsReachTheFit(Session knime) throws Exception {
        String rows = "y,mark,arm\nnil,ok,a\n9,low,b\n-999,ok,a\n" + "2,ok,a\n3,ok,a\n5,ok,b\n4,ok,b\n".repeat(5);
        Flow flow = new Flow("own words").file("words.csv", rows.replace("nil,ok", "nil,low"));
        flow.add(
                        "Learner",
                        Nodes.LEARNER,
                        Nodes.csvReader(flow, "Read", "words.csv").out(0))
                .set("response/column", "y")
                .set("response/limitSource", "CONSTANT")
                .set("response/flagColumn", "mark")
                .put("response/flagCodes/0/code", "low")
                .put("response/flagCodes/1/code", "ok")
                .put("response/flagCodes/1/meaning", "DETECT")
                .set("response/nonDetectWords", "none, nil")
                .set("reading/missingWords", "NA; -999")
                .set("model/structure", "tobit")
                .set("covariates/continuous", new String[] {"arm"})
                .put("covariates/referenceLevels/0/column", "arm")
                .put("covariates/referenceLevels/0/level", "b");
        try (Workflow workflow = knime.create(flow).execute()) {
            Map<String, Object> variables = workflow.variables("Learner");
            assertEquals(2, variables.get("fit.nonDetects"));
            assertEquals(1, variables.get("fit.rowsDropped"));
            assertEquals("arm=a", workflow.table("Learner", 1).cell(1, "Variable"));
        }
    }

    @Test
    void whatCanBeKnownIsRefusedBeforeExecution(Session knime) throws Exception {
        Flow flow = new Flow("refusals");
        Node data = flow.add("Data", Nodes.SIMULATOR);
        Node bare = flow.add("Bare", Nodes.SIMULATOR)
                .set("scenario/continuous", "1")
                .set("scenario/logit", "1");
        Node learner = flow.add("Learner", Nodes.LEARNER, data.out(0));
        flow.add("No covariate", Nodes.PREDICTOR, learner.out(0), bare.out(0));
        flow.add("No response", Nodes.LEARNER, data.out(0)).set("termTests", true);
        flow.add("Few samples", Nodes.RESIDUALS, learner.out(0), data.out(0)).set("replicates", 5);
        flow.add("No table", Nodes.SIMULATOR, learner.out(0));
        flow.add("Decimal commas", Nodes.SIMULATOR).set("scenario/continuous", "0,2; 0,5");
        flow.add("Grouped digits", Nodes.STUDY).set("sizes", "500, 1,200");
        flow.add("Late range", Nodes.STUDY).set("range", true).set("replicates", 10);
        try (Workflow workflow = knime.create(flow)) {
            Map.of(
                            "No covariate", "\"x\"",
                            "No response", "Select the response column",
                            "Few samples", "between 19 and",
                            "No table", "Connect both",
                            "Decimal commas", "decimal point",
                            "Grouped digits", "no grouping",
                            "Late range", "only 10")
                    .forEach((node, words) -> {
                        assertEquals(NodeState.Light.IDLE, workflow.state(node).light(), node);
                        assertSays(words, workflow.state(node));
                    });
        }
    }

    private static void assertSays(String words, NodeState state) {
        assertTrue(state.warning().contains(words), state::toString);
    }
}
