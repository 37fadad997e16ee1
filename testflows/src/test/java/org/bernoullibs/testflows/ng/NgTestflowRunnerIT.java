package org.bernoullibs.testflows.ng;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bernoullibs.testflows.RealKnime;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.runner.Checkout;
import org.bernoullibs.testflows.runner.Folders;
import org.bernoullibs.testflows.runner.Sandbox;
import org.bernoullibs.testflows.runner.Session;
import org.bernoullibs.testflows.runner.Workflow;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every workflow of testflows/workflows under KNIME's own NGTestflowRunner. */
@ExtendWith(RealKnime.class)
class NgTestflowRunnerIT {
    private static final Path WORKFLOWS = Checkout.root().resolve("testflows/workflows");
    private static final String WRONG = "Wrong";

    private static Path root;
    private static RunnerReport report;

    @BeforeAll
    static void run() throws Exception {
        RealKnime.skipUnless(
                RealKnime.installation().has("org.knime.testing.application"),
                "The testflows need the extension \"KNIME Testing Framework UI\".");
        if (Boolean.getBoolean("rewrite")) {
            rewrite();
        }
        Sandbox sandbox = RealKnime.sandbox("testflow-runner");
        root = sandbox.folder().resolve("testflows");
        for (Path knwf : Folders.filesIn(WORKFLOWS)) {
            Folders.unzip(knwf, root);
        }
        addWrongCopy();
        Path results = Folders.emptied(Checkout.work().resolveSibling("testflow-reports"));
        Sandbox.Exit exit = sandbox.runWithDisplay(
                "org.knime.testing.NGTestflowRunner",
                "-root",
                root.toString(),
                "-xmlResultDir",
                results.toString(),
                "-loadSaveLoad",
                "-streaming",
                "-deprecated");
        assertEquals(0, exit.status(), exit.output());
        report = RunnerReport.read(results);
        // Tools that collect reports must not take the deliberate failure for a real one.
        Files.move(results.resolve("TEST-" + WRONG + ".xml"), sandbox.folder().resolve(WRONG + ".xml"));
    }

    private static void rewrite() throws Exception {
        // Testflow Configuration saves a path for results, which should not be one of this machine.
        try (Session knime =
                new Session(RealKnime.sandbox("rewrite").withVmOptions("-Dknime.testing.result-dir=/results"))) {
            for (Flow flow : Testflows.all()) {
                try (Workflow workflow = knime.create(flow)) {
                    workflow.export(WORKFLOWS.resolve(flow.name() + ".knwf"));
                }
            }
        }
    }

    /** The Learner's testflow, with the expected AIC off by 0.001. */
    private static void addWrongCopy() throws IOException {
        Folders.copy(root.resolve("Learner"), root.resolve(WRONG));
        Path expected = root.resolve(WRONG).resolve("data/expected-statistics.csv");
        String text = Files.readString(expected);
        String aic = text.lines().toList().get(1).split(",", -1)[1];
        Files.writeString(expected, text.replace(aic, Double.toString(Double.parseDouble(aic) + 0.001)));
    }

    static List<String> workflows() throws IOException {
        try (Stream<Path> folders = Files.list(root)) {
            return folders.map(folder -> folder.getFileName().toString())
                    .filter(name -> !name.equals(WRONG))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("workflows")
    void passes(String workflow) {
        report.assertPassed(workflow);
    }

    @Test
    void thePredictorAlsoRanStreamed() {
        report.assertRan("Predictor", "execute workflow in streaming mode");
    }

    @Test
    void aWrongExpectedValueWouldFailTheBuild() {
        AssertionError failure = assertThrows(AssertionError.class, () -> passes(WRONG));
        assertTrue(
                failure.getMessage().matches("(?s).*Wrong value in row 'Row0' and column 'AIC'.*"), failure::toString);
    }

    @Test
    void everyPlanHasBeenSavedWithAllItsNodes() throws IOException {
        for (Flow flow : Testflows.all()) {
            long saved = Folders.filesIn(root.resolve(flow.name())).stream()
                    .filter(file -> file.endsWith("settings.xml"))
                    .count();
            assertEquals(flow.nodes().size(), saved, flow + " has changed: run with -Drewrite");
        }
    }
}
