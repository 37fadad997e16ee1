package org.bernoullibs.testflows.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.bernoullibs.testflows.RealKnime;
import org.bernoullibs.testflows.protocol.Table;
import org.bernoullibs.testflows.runner.Folders;
import org.bernoullibs.testflows.runner.Sandbox;
import org.bernoullibs.testflows.runner.Session;
import org.bernoullibs.testflows.runner.Workflow;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Runs the committed files under KNIME's batch application, on other data than their own. */
@ExtendWith({RealKnime.class, Examples.class})
class ScheduledExamplesIT {
    private static final int EXECUTION_FAILED = 4;
    private static final int NON_DETECTS = 92;

    private static Sandbox sandbox;
    private static Path fit;
    private static Path model;
    private static byte[] soundModel;

    /** The vaccine study under other names, as plain numbers on a scale ten times as large. */
    @BeforeAll
    static void fitOnce() throws Exception {
        // Four short runs spend most of their time starting, which the optimizing compiler only slows.
        sandbox = RealKnime.sandbox("scheduled").withVmOptions("-XX:TieredStopAtLevel=1");
        fit = unpacked("Scheduled fit");
        model = fit.resolve("data").resolve(ScheduledExamples.SAVED_MODEL);
        String rows = SimulatedData.vaccine()
                .lines()
                .skip(1)
                .map(line -> line.replace("<", "") + "e1\n")
                .collect(Collectors.joining("", "subject,arm,years,level\n", ""));
        Sandbox.Exit exit = fit(rows, 100, "arm,years", "arm");
        assertEquals(0, exit.status(), exit.output());
        soundModel = Files.readAllBytes(model);
    }

    @Test
    void theFitWritesItsTablesAndPlots() throws IOException {
        Path results = model.getParent();
        Table statistics = read(results.resolve("statistics.csv"));
        assertEquals("converged", statistics.cell(0, "Status"));
        assertEquals(NON_DETECTS, statistics.number(0, "Non-detects"));
        assertEquals(3215.13 + 2 * (360 - NON_DETECTS) * Math.log(10), statistics.number(0, "AIC"), 0.005);
        Table coefficients = read(results.resolve("coefficients.csv"));
        assertEquals(-0.0173, coefficients.number(coefficients.rowWith("years"), "Coeff."), 5e-5);
        for (String plot : List.of("coefficients.png", "distribution.png", "../checks/envelope.png")) {
            assertEquals(1920, ImageIO.read(results.resolve(plot).toFile()).getWidth(), plot);
        }
    }

    @Test
    void theScoringUsesTheModelThatTheFitSaved() throws Exception {
        Path scored = sandbox.folder().resolve("scored rows.csv");
        Sandbox.Exit exit = batch(
                "-workflowFile=" + Examples.file("Scheduled scoring"),
                variable("model", model.toUri(), "String"),
                variable("file", input("arm,years\nstandard,25\nadjuvanted,75\n"), "String"),
                variable("threshold", 100, "double"),
                variable("output", scored.toUri(), "String"));
        assertEquals(0, exit.status(), exit.output());

        Table rows = read(scored);
        assertEquals(2, rows.size());
        assertEquals(1 / (1 + Math.exp(-1.9719 + 1.4937)), rows.number(0, "P(responder)"), 1e-4);
        assertEquals(10 * Math.exp(5.3153 - 75 * 0.017274), rows.number(1, "Median (responders only)"), 0.1);
        assertEquals(rows.number(0, "P(detect)"), rows.number(0, "P(above threshold) (all subjects)"), 1e-12);
    }

    @Test
    void aBoundaryFailsTheJobAndKeepsTheEarlierModel() throws Exception {
        String noNonDetects = IntStream.range(0, 50)
                .mapToObj(row -> (20 + row) + "\n")
                .collect(Collectors.joining("", "level\n", ""));
        assertFailed(fit(noNonDetects, 10, "", ""), "No point mass was found");
    }

    @Test
    void aRejectedEnvelopeFailsTheJobAndKeepsTheEarlierModel() throws Exception {
        String twoHumps = IntStream.range(0, 150)
                .mapToObj(row -> new int[] {1, 100 + row, 400 + row}[row % 3] + "\n")
                .collect(Collectors.joining("", "level\n", ""));
        assertFailed(fit(twoHumps, 10, "", ""), "The model does not fit these data");
        assertEquals(150, read(fit.resolve("data/checks/residuals.csv")).size());
    }

    @Test
    void bothRunAsTheyAreAndAgree(Session knime) throws Exception {
        try (Workflow fitting = knime.open(Examples.file("Scheduled fit")).execute();
                Workflow scoring =
                        knime.open(Examples.file("Scheduled scoring")).execute()) {
            assertEquals(3215.13, fitting.table("Fails on a boundary", 2).number(0, "AIC"), 0.005);
            Table coefficients = fitting.table("Fails on a boundary", 1);
            Table scored = read(scoring.folder().resolve("data/scored.csv"));
            assertEquals(
                    Math.exp(coefficients.number(0, "Coeff.") + 50 * coefficients.number(3, "Coeff.")),
                    scored.number(scored.rowWith("adjuvanted", 50.0), "Median (responders only)"),
                    1e-3);

            Files.delete(scoring.folder().resolve("data/scored.csv"));
            Files.writeString(scoring.folder().resolve("data/new-subjects.csv"), "vaccine,age\nnasal,30\n");
            String error = scoring.reset().tryToExecute().state("Score").error();
            assertTrue(error.contains("nasal"), error);
            assertFalse(Files.exists(scoring.folder().resolve("data/scored.csv")));
        }
    }

    @Test
    void variablesPickTheModelAndLoosenTheCheck(Session knime) throws Exception {
        try (Workflow workflow = knime.create(ScheduledExamples.fit()
                .variable("structure", "tobit")
                .variable("family", "normal")
                .variable("minPValue", 0.0))) {
            Map<String, Object> variables = workflow.execute().variables("Envelope test");
            assertEquals("tobit", variables.get("fit.structure"));
            assertEquals("normal", variables.get("fit.family"));
            assertTrue((Double) variables.get("envelope.pValue") < 0.01);
        }
    }

    private static void assertFailed(Sandbox.Exit exit, String message) throws IOException {
        assertEquals(EXECUTION_FAILED, exit.status(), exit.output());
        assertTrue(exit.output().contains(message), exit.output());
        assertArrayEquals(soundModel, Files.readAllBytes(model));
    }

    private static Sandbox.Exit fit(String rows, double limit, String continuous, String logit) throws Exception {
        return batch(
                "-workflowDir=" + fit,
                variable("file", input(rows), "String"),
                variable("response", "level", "String"),
                variable("limit", limit, "double"),
                variable("continuous", continuous, "String"),
                variable("logit", logit, "String"));
    }

    private static Sandbox.Exit batch(String... arguments) throws Exception {
        List<String> all = new ArrayList<>(List.of("-reset", "-nosave", "-failonloaderror"));
        all.addAll(List.of(arguments));
        return sandbox.run("org.knime.product.KNIME_BATCH_APPLICATION", all.toArray(String[]::new));
    }

    private static String variable(String name, Object value, String type) {
        return "-workflow.variable=" + name + ",'" + value + "'," + type;
    }

    private static Path unpacked(String name) throws IOException {
        Folders.unzip(Examples.file(name), sandbox.folder());
        return sandbox.folder().resolve(name);
    }

    private static String input(String text) throws IOException {
        return Files.writeString(sandbox.folder().resolve("new rows.csv"), text)
                .toUri()
                .toString();
    }

    /** Reads what CSV Writer wrote: texts in quotes, with no line breaks in them, and plain numbers. */
    private static Table read(Path csv) throws IOException {
        List<List<Object>> lines = new ArrayList<>();
        for (String line : Files.readAllLines(csv)) {
            List<Object> cells = new ArrayList<>();
            for (String cell : line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1)) {
                boolean number = cell.matches("-?\\d.*");
                cells.add(number ? (Object) Double.valueOf(cell) : cell.replace("\"", ""));
            }
            lines.add(cells);
        }
        List<String> columns = lines.remove(0).stream().map(Object::toString).toList();
        return new Table(columns, List.of(), lines);
    }
}
