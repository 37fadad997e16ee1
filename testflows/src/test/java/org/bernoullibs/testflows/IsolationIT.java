package org.bernoullibs.testflows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.Serializable;
import java.util.Map;
import java.util.stream.Stream;
import org.bernoullibs.testflows.protocol.NodeState;
import org.bernoullibs.testflows.protocol.Table;
import org.bernoullibs.testflows.runner.Session;
import org.bernoullibs.testflows.runner.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Nodes in one JVM, as on a Server's executor, share no state. */
@ExtendWith(RealKnime.class)
class IsolationIT {
    /** A setting that changes the table at a port. */
    private record Change(String node, int port, String setting, Serializable value) {}

    @Test
    void twoWorkflowsAtOnceGiveWhatEachGivesAlone(Session knime) throws Exception {
        try (Workflow first = knime.create(EveryNode.flow("First", 1)).execute();
                Workflow second = knime.create(EveryNode.flow("Second", 2)).execute()) {
            Results firstAlone = Results.of(first, EveryNode.TABLES);
            Results secondAlone = Results.of(second, EveryNode.TABLES);
            String firstView = first.view("Learner");
            String secondView = second.view("Learner");
            assertNotEquals(firstAlone, secondAlone);

            knime.executeTogether(first.reset(), second.reset());
            firstAlone.assertIdenticalIn(first.requireExecuted());
            secondAlone.assertIdenticalIn(second.requireExecuted());
            assertEquals(firstView, first.view("Learner"));
            assertEquals(secondView, second.view("Learner"));
        }
    }

    @Test
    void aCopyStartsWithTheSettingsOfItsOriginalAndThenGoesItsOwnWay(Session knime) throws Exception {
        try (Workflow workflow = knime.create(EveryNode.flow("Copies", 1)).execute()) {
            Results originals = Results.of(workflow, EveryNode.TABLES);
            String view = workflow.view("Learner");
            for (Change change : changes().toList()) {
                String copy = "Copy of " + change.node();
                Map<String, String> settings = workflow.settings(change.node());
                Table original = workflow.table(change.node(), change.port());

                workflow.copy(change.node(), copy);
                assertEquals(NodeState.Light.CONFIGURED, workflow.state(copy).light(), copy);
                assertEquals(original, workflow.execute().table(copy, change.port()), copy);

                workflow.set(copy, change.setting(), change.value()).execute();
                assertNotEquals(original, workflow.table(copy, change.port()), copy);
                assertEquals(settings, workflow.settings(change.node()));
            }
            assertEquals(view, workflow.view("Learner"));
            assertNotEquals(view, workflow.view("Copy of Learner"));
            originals.assertIdenticalIn(workflow.reset().execute());
        }
    }

    private static Stream<Change> changes() {
        return Stream.of(
                new Change("Learner", 1, "model/family", "weibull"),
                new Change("Predictor", 0, "level", 0.8),
                new Change("Residuals", 0, "seed", 7L),
                new Change("Simulator", 0, "seed", 7L),
                new Change("Study", 0, "seed", 7L),
                new Change("Comparison", 1, "families", new String[] {"weibull"}),
                new Change("Summary", 0, "groupColumn", ""));
    }
}
