package org.bernoullibs.testflows.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bernoullibs.testflows.Nodes;
import org.bernoullibs.testflows.RealKnime;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Measured;
import org.bernoullibs.testflows.protocol.Node;
import org.bernoullibs.testflows.protocol.Stopped;
import org.bernoullibs.testflows.runner.Checkout;
import org.bernoullibs.testflows.runner.Session;
import org.bernoullibs.testflows.runner.Workflow;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Measures the nodes on large tables in a real KNIME, and prints Markdown tables. It asserts that the work was done,
 * never how fast. Its name keeps it out of the ordinary build:
 *
 * <pre>./mvnw verify -pl testflows -am -Dit.test=KnimeBenchmark -Dtest=none</pre>
 */
@ExtendWith(RealKnime.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KnimeBenchmark {
    private static final String LOGISTIC = "org.knime.base.node.mine.regression.logistic.";
    private static final String LOGISTIC_LEARNER = LOGISTIC + "learner4.LogRegLearnerNodeFactory4";
    private static final String LOGISTIC_PREDICTOR = LOGISTIC + "predictor.LogisticRegressionPredictorNodeFactory";
    private static final String NUMBER_TO_STRING =
            "org.knime.base.node.preproc.colconvert.numbertostring2.NumberToString2NodeFactory";

    private static final long ROWS = 1_000_000;
    private static final long MANY_ROWS = 10_000_000;
    private static final String[] COVARIATES =
            IntStream.rangeClosed(1, 10).mapToObj(j -> "x" + j).toArray(String[]::new);
    private static final int ROUNDS = 3;

    /** Enough for KNIME to keep the table in memory, so that no node is timed on the disk. */
    private static final String LARGE_HEAP = "-Xmx4g";

    private static final String SMALL_HEAP = "-Xmx256m";

    private final StringBuilder report = new StringBuilder();

    @Test
    @Order(1)
    void speed() throws Exception {
        Flow flow = new Flow("speed");
        // KNIME's predictor refuses a model whose target is boolean.
        Node data = only(
                flow.add(
                        "Table",
                        NUMBER_TO_STRING,
                        simulator(flow, "Simulator", ROWS).out(0)),
                "include",
                "Non-detect");
        flow.add("Predictor", Nodes.PREDICTOR, learner(flow, data).out(0), data.out(0));
        logisticLearner(flow, "SAG", data);
        flow.add(
                        "Logistic Predictor",
                        LOGISTIC_PREDICTOR,
                        logisticLearner(flow, "IRLS", data).out(0),
                        data.out(0))
                .set("include_probabilites", true);

        try (Session knime = start("speed", LARGE_HEAP);
                Workflow workflow = knime.create(flow)) {
            Map<String, List<Measured>> runs = new LinkedHashMap<>();
            // The nodes take turns, so that a change in the machine's speed falls on all alike.
            for (int round = 0; round < ROUNDS; round++) {
                for (String node : List.of("Learner", "IRLS", "Predictor", "Logistic Predictor")) {
                    Measured run = workflow.time(node);
                    log(node, run);
                    runs.computeIfAbsent(node, key -> new ArrayList<>()).add(run);
                }
            }
            // KNIME's default solver takes so long that once is enough.
            runs.put("SAG", List.of(workflow.time("SAG")));
            log("SAG", runs.get("SAG").get(0));
            assertEquals("converged", workflow.variables("Learner").get("fit.status"));
            assertEquals("", workflow.state("Predictor").warning());

            header("Node", "First run", "Median", "CPU time", "Median as a multiple of ours");
            speedRow("Bernoulli/BS Learner", runs.get("Learner"), runs.get("Learner"));
            for (String solver : List.of("IRLS", "SAG")) {
                String warning = workflow.state(solver).warning();
                log(solver, warning + " " + workflow.table(solver, 2).rows());
                String ending = warning.contains("did not reach convergence") ? "did not converge" : "converged";
                speedRow(
                        "Logistic Regression Learner, " + solver + " (" + ending + ")",
                        runs.get(solver),
                        runs.get("Learner"));
            }
            speedRow("Bernoulli/BS Predictor", runs.get("Predictor"), runs.get("Predictor"));
            speedRow("Logistic Regression Predictor", runs.get("Logistic Predictor"), runs.get("Predictor"));
        }
    }

    private void speedRow(String node, List<Measured> runs, List<Measured> ours) {
        Measured median = median(runs);
        row(
                node,
                format("%.2f s", runs.get(0).seconds()),
                format("%.2f s", median.seconds()),
                format("%.2f s", median.cpuSeconds()),
                format("%.2f", median.seconds() / median(ours).seconds()));
    }

    private static Measured median(List<Measured> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Measured::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    /** KNIME's cache of tables is off, since it would fill any heap with rows and hide what the nodes hold. */
    @Test
    @Order(2)
    void memory() throws Exception {
        Flow flow = new Flow("memory");
        Node model = learner(flow, simulator(flow, "Training", 2000));
        Node data = simulator(flow, "Simulator", ROWS);
        flow.add("Predictor", Nodes.PREDICTOR, model.out(0), data.out(0));
        flow.add("Simulator, from a model", Nodes.SIMULATOR, model.out(0), data.out(0));
        List<String> nodes = List.of("Simulator", "Simulator, from a model", "Predictor");

        try (Session knime = start("memory", SMALL_HEAP, "-Dknime.table.cache=SMALL");
                Workflow workflow = knime.create(flow)) {
            // What the first fit loads stays in the heap, so it comes before every measurement.
            workflow.time("Learner");
            Map<String, List<Double>> megabytes = new LinkedHashMap<>();
            for (long rows : List.of(ROWS, MANY_ROWS)) {
                workflow.set("Simulator", "rows", rows);
                for (String node : nodes) {
                    double peak = workflow.peakHeap(node) / (double) (1 << 20);
                    log(node, format("%,d rows, %.1f MB", rows, peak));
                    megabytes.computeIfAbsent(node, key -> new ArrayList<>()).add(peak);
                }
            }
            header("Node", format("Peak heap, %,d rows", ROWS), format("%,d rows", MANY_ROWS), "Ratio");
            megabytes.forEach((node, peaks) -> row(
                    node,
                    format("%.0f MB", peaks.get(0)),
                    format("%.0f MB", peaks.get(1)),
                    format("%.2f", peaks.get(1) / peaks.get(0))));
        }
    }

    @Test
    @Order(3)
    void cancellation() throws Exception {
        Flow flow = new Flow("cancellation");
        Node data = simulator(flow, "Simulator", ROWS);
        Node model = learner(flow, data);
        flow.add("Predictor", Nodes.PREDICTOR, model.out(0), data.out(0));
        flow.add("Residuals, no envelope", Nodes.RESIDUALS, model.out(0), data.out(0))
                .set("envelope", false);
        flow.add("Residuals", Nodes.RESIDUALS, model.out(0), data.out(0));
        withResponse(flow.add("Non-detect Summary", Nodes.SUMMARY, data.out(0)));
        withResponse(Nodes.withCovariates(flow.add("Model Comparison", Nodes.COMPARISON, data.out(0)), COVARIATES));
        withScenario(flow.add("Monte Carlo Study", Nodes.STUDY))
                .set("sizes", Long.toString(ROWS))
                .set("shapes", "1");

        try (Session knime = start("cancellation", LARGE_HEAP);
                Workflow workflow = knime.create(flow)) {
            header("Node", "Cancelled at work", "Median time to stop", "Longest", "Threads left");
            for (String node :
                    List.of("Simulator", "Learner", "Predictor", "Non-detect Summary", "Residuals, no envelope")) {
                // The second run, since the first is slower than those that are cancelled.
                workflow.time(node);
                double whole = workflow.time(node).seconds();
                cancel(workflow, node, DoubleStream.of(0.1, 0.3, 0.5, 0.7, 0.9).map(share -> share * whole));
            }
            // These would take minutes or hours to end.
            for (String node : List.of("Residuals", "Model Comparison", "Monte Carlo Study")) {
                cancel(workflow, node, DoubleStream.of(0.5, 1, 2, 4, 8, 16));
            }
        }
    }

    private void cancel(Workflow workflow, String node, DoubleStream moments) throws Exception {
        List<Stopped> stops = new ArrayList<>();
        for (double moment : moments.toArray()) {
            Stopped stop = workflow.cancelAfter(node, moment);
            log(node, format("after %.2f s, %s", moment, stop));
            assertEquals("", workflow.state(node).error(), node);
            if (stop.atWork()) {
                stops.add(stop);
            }
        }
        assertFalse(stops.isEmpty(), node + " was never at work");
        stops.sort(Comparator.comparingDouble(Stopped::seconds));
        row(
                node,
                stops.size() + " times",
                format("%.3f s", stops.get(stops.size() / 2).seconds()),
                format("%.3f s", stops.get(stops.size() - 1).seconds()),
                Long.toString(stops.stream().mapToLong(Stopped::threadsLeft).sum()));
    }

    @AfterAll
    void print() throws IOException {
        System.out.println(report);
        Files.writeString(Checkout.work().resolveSibling("knime-benchmark.md"), report);
    }

    private static Session start(String name, String... vmOptions) throws IOException, InterruptedException {
        return new Session(RealKnime.sandbox("benchmark-" + name).withVmOptions(vmOptions));
    }

    private static Node simulator(Flow flow, String label, long rows) {
        return withScenario(flow.add(label, Nodes.SIMULATOR)).set("shape", 1.0).set("rows", rows);
    }

    /** Standard normal covariates in both components, and about 35% non-detects. */
    private static Node withScenario(Node node) {
        return node.set("scenario/covariates", "NORMAL")
                .set("scenario/limit", 0.3)
                .set("scenario/continuous", coefficients(0.2, 0.5, -0.3))
                .set("scenario/logit", coefficients(1, 0.8, 0.4, -0.6));
    }

    private static String coefficients(double intercept, double... slopes) {
        return IntStream.range(0, COVARIATES.length)
                .mapToObj(j -> Double.toString(slopes[j % slopes.length] / Math.sqrt(COVARIATES.length)))
                .collect(Collectors.joining(", ", intercept + ", ", ""));
    }

    private static Node learner(Flow flow, Node data) {
        return withResponse(Nodes.withCovariates(flow.add("Learner", Nodes.LEARNER, data.out(0)), COVARIATES));
    }

    private static Node withResponse(Node node) {
        return node.set("response/column", "Value").set("response/flagColumn", "Non-detect");
    }

    /** Fits whether a row is a non-detect, on the same covariates. */
    private static Node logisticLearner(Flow flow, String solver, Node data) {
        return only(flow.add(solver, LOGISTIC_LEARNER, data.out(0)), "column-filter", COVARIATES)
                .set("target", "Non-detect")
                .set("solver", solver)
                .set("seed", "1");
    }

    private static Node only(Node node, String filter, String... columns) {
        return node.set(filter + "/included_names", columns)
                .set(filter + "/excluded_names", new String[0])
                .set(filter + "/enforce_option", "EnforceInclusion");
    }

    private void header(String... names) {
        report.append('\n');
        row(names);
        report.append("|---").append("|--:".repeat(names.length - 1)).append("|\n");
    }

    private void row(String... cells) {
        report.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    private static void log(String node, Object finding) {
        System.out.println(node + ": " + finding);
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
