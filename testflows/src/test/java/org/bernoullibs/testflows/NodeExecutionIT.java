package org.bernoullibs.testflows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bernoullibs.testflows.protocol.Cancelled;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Node;
import org.bernoullibs.testflows.protocol.NodeState;
import org.bernoullibs.testflows.protocol.Streamed;
import org.bernoullibs.testflows.runner.Session;
import org.bernoullibs.testflows.runner.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.api.extension.ExtendWith;

/** How the nodes run: streamed, split, cancelled, within a thread limit, and on names that look like markup. */
@ExtendWith(RealKnime.class)
class NodeExecutionIT {
    private static final String CONCATENATE = "org.knime.base.node.preproc.append.row.AppendedRowsNodeFactory";

    @Test
    void thePredictorGivesTheSameInPartsAndPassesOnTheirWarnings(Session knime) throws Exception {
        Flow flow = new Flow("streamed").file("new.csv", "dose,site\n0,Köln\n1,İzmir\n1,Köln\n0,Oslo\n");
        Node learner = Assay.learner(flow, "Learner", Assay.simulate(200, 1, 1).reader(flow, "Assay"))
                .set("covariates/continuous", new String[] {"dose", "site"});
        flow.add(
                "Predictor",
                Nodes.PREDICTOR,
                learner.out(0),
                Nodes.csvReader(flow, "New", "new.csv").out(0));
        try (Workflow workflow = knime.create(flow).execute()) {
            String whole = workflow.state("Predictor").warning();
            Streamed streamed = workflow.stream("Predictor", 2);
            assertEquals(workflow.table("Predictor", 0), streamed.table());
            assertTrue(whole.contains("Oslo"), whole);
            assertTrue(streamed.warning().matches("Part 2 of 2: .*Oslo.*"), streamed.warning());
        }
    }

    @Test
    void mergedRangesAreTheWholeStudy(Session knime) throws Exception {
        Flow flow = new Flow("ranges");
        study(flow.add("Whole", Nodes.STUDY));
        Node late = study(flow.add("Late", Nodes.STUDY)).set("range", true);
        Node early = study(flow.add("Early", Nodes.STUDY)).set("range", true);
        late.set("firstReplicate", 8).set("lastReplicate", 20);
        early.set("lastReplicate", 7);
        study(flow.add(
                "Merged",
                Nodes.STUDY,
                flow.add("Join", CONCATENATE, late.out(1), early.out(1)).out(0)));
        try (Workflow workflow = knime.create(flow).execute()) {
            assertEquals(workflow.table("Whole", 0), workflow.table("Merged", 0));
            assertEquals(workflow.table("Whole", 1), workflow.table("Merged", 1));
        }
    }

    private static Node study(Node node) {
        return node.set("sizes", "100, 200")
                .set("shapes", "0.5")
                .set("replicates", 20)
                .set("plots/images", false);
    }

    @Test
    void aCancelledNodeLeavesNoThreadAndKeepsWithinTheLimit(Session knime, TestReporter reporter) throws Exception {
        Flow flow = new Flow("cancelled");
        Node data = flow.add("Data", Nodes.SIMULATOR).set("rows", 20_000L);
        Node learner = flow.add("Fit", Nodes.LEARNER, data.out(0));
        flow.add("Learner", Nodes.LEARNER, data.out(0))
                .set("response/column", "Value")
                .set("response/flagColumn", "Non-detect")
                .set("pointMassTest", true)
                .set("replicates", 9999);
        flow.add("Residuals", Nodes.RESIDUALS, learner.out(0), data.out(0)).set("replicates", 9999);
        flow.add("Study", Nodes.STUDY).set("replicates", 20_000);
        flow.add("Simulator", Nodes.SIMULATOR).set("rows", 1_000_000_000L);
        try (Workflow workflow = knime.create(flow)) {
            for (String node : List.of("Learner", "Residuals", "Study", "Simulator")) {
                for (int limit = 1; limit <= 2; limit++) {
                    Cancelled cancelled = workflow.cancel(node, limit);
                    reporter.publishEntry(node + " with a limit of " + limit, cancelled.toString());
                    assertEquals(
                            NodeState.Light.CONFIGURED, workflow.state(node).light(), node);
                    assertEquals("", workflow.state(node).error(), node);
                    assertTrue(cancelled.mostWorkers() < limit, node + ": " + cancelled);
                    assertEquals(0, cancelled.workersLeft(), node);
                    assertEquals(0, cancelled.placesLeft(), node);
                }
            }
        }
    }

    @Test
    void markupInNamesStaysTextInEveryView(Session knime) throws Exception {
        String rows = Assay.simulate(120, 1, 1).subjects().stream()
                .map(row -> (row.detected() ? "" : "<") + row.value() + "," + (row.dose() == 0 ? "</svg>" : "<img>"))
                .collect(Collectors.joining("\n", "<script>,<iframe>\n", "\n"));
        Flow flow = new Flow("markup").file("markup.csv", rows);
        Node data = Nodes.csvReader(flow, "Read", "markup.csv");
        Node learner = Nodes.withCovariates(flow.add("Learner", Nodes.LEARNER, data.out(0)), "<iframe>");
        Node comparison = Nodes.withCovariates(flow.add("Comparison", Nodes.COMPARISON, data.out(0)), "<iframe>");
        Node summary = flow.add("Summary", Nodes.SUMMARY, data.out(0)).set("groupColumn", "<iframe>");
        Stream.of(learner, comparison, summary).forEach(node -> node.set("response/column", "<script>"));
        flow.add("Residuals", Nodes.RESIDUALS, learner.out(0), data.out(0)).set("replicates", 19);
        try (Workflow workflow = knime.create(flow).execute()) {
            List<String> naming =
                    List.of(workflow.view("Learner"), workflow.portView("Learner", 0), workflow.view("Summary"));
            naming.forEach(page -> assertTrue(page.contains("&lt;script&gt;") && page.contains("&lt;img&gt;"), page));
            Stream.concat(naming.stream(), Stream.of(workflow.view("Comparison"), workflow.view("Residuals")))
                    .forEach(page ->
                            assertFalse(page.matches("(?s).*(<script|<iframe|<img|<link|src=|@import).*"), page));
        }
    }
}
