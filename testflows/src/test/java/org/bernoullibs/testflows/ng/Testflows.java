package org.bernoullibs.testflows.ng;

import static org.bernoullibs.testflows.ng.Testflow.Expected.numbers;
import static org.bernoullibs.testflows.ng.Testflow.Expected.texts;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.bernoullibs.testflows.Assay;
import org.bernoullibs.testflows.Assay.Subject;
import org.bernoullibs.testflows.Nodes;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Node;

/** A testflow for each node. No expected value comes from the product: each is a closed form or a simulation's truth. */
final class Testflows {
    private static final double EXACT = 1e-6;
    private static final Assay ASSAY = Assay.simulate(80, 5, 0.01);
    private static final ClosedForm LOG_NORMAL = ClosedForm.logNormal(ASSAY);

    /** The paper's design, which is the default of the Simulator and the Monte Carlo Study, with alpha 0.1. */
    private static final double[] TRUTH = {0.2, 0.5, 1, 2, 0.1};

    private Testflows() {}

    static List<Flow> all() {
        return Stream.of(learner(), predictor(), residuals(), simulator(), study(), comparison(), summary())
                .map(Testflow::flow)
                .toList();
    }

    private static Testflow learner() {
        Testflow test = new Testflow("Learner");
        Flow flow = test.flow();
        Node data = ASSAY.reader(flow, "Assay");
        Node fit = twoPart(flow, data);
        Node unknownColumn = Assay.learner(flow, "Unknown column", data).set("response/column", "titer");
        Node separated = ASSAY.separated().reader(flow, "A group of responders only");
        Node boundary = Assay.learner(flow, "Boundary", separated);
        Node strict = Assay.learner(flow, "Fail on a boundary", separated).set("failOnBoundary", true);
        Node strayWord = Assay.learner(flow, "Stray word", strayWord(flow));
        return test.expect(
                        "coefficients",
                        fit.out(1),
                        texts("Component", "continuous", "continuous", "logit", "logit", "shape"),
                        texts("Variable", "Intercept", "dose", "Intercept", "dose", "sigma"),
                        numbers("Coeff.", EXACT, LOG_NORMAL.estimates()),
                        numbers("Std. Err.", EXACT, LOG_NORMAL.standardErrors()))
                .expect(
                        "statistics",
                        fit.out(2),
                        texts("Status", "converged"),
                        numbers("AIC", EXACT, logNormalAic()),
                        numbers("AIC (log scale)", EXACT, LOG_NORMAL.aic()))
                .refuses(unknownColumn, "titer")
                .warns(boundary, "separat")
                .fails(strict, "separat")
                .fails(strayWord, "haemolysed");
    }

    private static Testflow predictor() {
        Testflow test = new Testflow("Predictor").alsoStreamed();
        Flow flow = test.flow();
        Node data = ASSAY.reader(flow, "Assay");
        Node fit = twoPart(flow, data);
        Node predictor = flow.add("Predict", Nodes.PREDICTOR, fit.out(0), data.out(0));
        Node bySite = Assay.learner(flow, "Fit by site", data).set("covariates/continuous", new String[] {"site"});
        Node newRows = Nodes.csvReader(flow.file("new.csv", "dose,site\n0,Lyon\n"), "A new site", "new.csv");
        Node unseen = flow.add("Unseen category", Nodes.PREDICTOR, bySite.out(0), newRows.out(0));
        Node strict = flow.add("Fail on an unseen category", Nodes.PREDICTOR, bySite.out(0), newRows.out(0))
                .set("unseenCategory", "FAIL");
        double meanOverMedian = Math.exp(LOG_NORMAL.sigma() * LOG_NORMAL.sigma() / 2);
        return test.expect(
                        "predictions",
                        predictor.out(0),
                        byRow("P(responder)", row -> LOG_NORMAL.share(row.dose())),
                        byRow("Median (responders only)", Testflows::median),
                        byRow(
                                "Mean (all subjects)",
                                row -> LOG_NORMAL.share(row.dose()) * median(row) * meanOverMedian))
                .warns(unseen, "Lyon")
                .fails(strict, "Lyon");
    }

    private static Testflow residuals() {
        Testflow test = new Testflow("Residuals");
        Flow flow = test.flow();
        Node data = ASSAY.reader(flow, "Assay");
        Node fit = twoPart(flow, data);
        Node residuals =
                flow.add("Residuals", Nodes.RESIDUALS, fit.out(0), data.out(0)).set("replicates", 99);
        Node dropped = flow.add(
                        "A missing response",
                        Nodes.RESIDUALS,
                        fit.out(0),
                        missingResponse(flow).out(0))
                .set("envelope", false);
        Node strayWord = flow.add(
                "Stray word", Nodes.RESIDUALS, fit.out(0), strayWord(flow).out(0));
        return test.expect("residuals", residuals.out(0), byRow("GCS residual", LOG_NORMAL::coxSnellResidual))
                .warns(residuals, "needs a limit for the detects")
                .warns(dropped, "missing")
                .fails(strayWord, "haemolysed");
    }

    /** The largest standard error, that of the logit slope, is 0.035 at this size. */
    private static Testflow simulator() {
        Testflow test = new Testflow("Simulator");
        Flow flow = test.flow();
        Node typed = flow.add("From typed parameters", Nodes.SIMULATOR)
                .set("shape", 0.1)
                .set("rows", 100_000L);
        Node fit = refit(flow, "Fit", typed, "Value", "Non-detect");
        Node fromModel = flow.add("From the model", Nodes.SIMULATOR, fit.out(0), typed.out(0))
                .set("seed", 2L);
        Node again = refit(flow, "Fit again", fromModel, "Simulated value", "Simulated non-detect");
        Node noTable = flow.add("A model without covariates", Nodes.SIMULATOR, fit.out(0));
        return test.expect("estimates", fit.out(1), numbers("Coeff.", 0.1, TRUTH))
                .expect("second estimates", again.out(1), numbers("Coeff.", 0.15, TRUTH))
                .warns(fromModel, "No limit was given")
                .refuses(noTable, "table");
    }

    /** With 1,000 replicates, the Monte Carlo error is at most 0.016 for a mean, and 0.007 for a coverage. */
    private static Testflow study() {
        Testflow test = new Testflow("Study");
        Node study = oneCell(test.flow().add("Study", Nodes.STUDY));
        Node merged = oneCell(test.flow().add("Merge its replicates", Nodes.STUDY, study.out(1)));
        Node otherSeed = oneCell(test.flow().add("Merge those of another seed", Nodes.STUDY, study.out(1)))
                .set("seed", 2L);
        Node beyond = oneCell(test.flow().add("A range beyond the study", Nodes.STUDY))
                .set("range", true)
                .set("lastReplicate", 2000);
        Testflow.Expected[] results = {
            numbers("True value", 0, TRUTH),
            numbers("Mean", 0.08, TRUTH),
            numbers("Coverage", 0.025, 0.95, 0.95, 0.95, 0.95, 0.95)
        };
        return test.expect("results", study.out(0), results)
                .expect("merged results", merged.out(0), results)
                .fails(otherSeed, "settings")
                .refuses(beyond, "replicate");
    }

    private static Testflow comparison() {
        Testflow test = new Testflow("Comparison");
        Flow flow = test.flow();
        Node ranking = compare(flow, "Compare", ASSAY.reader(flow, "Assay"));
        Node boundary =
                compare(flow, "Boundary fits only", ASSAY.separated().reader(flow, "A group of responders only"));
        Node strayWord = compare(flow, "Stray word", strayWord(flow));
        double normalAic = ClosedForm.normal(ASSAY).aic();
        return test.expect(
                        "ranking",
                        ranking.out(1),
                        texts("Family", "lognormal", "normal"),
                        numbers("AIC", EXACT, logNormalAic(), normalAic),
                        numbers("AIC difference", EXACT, 0, normalAic - logNormalAic()))
                .warns(boundary, "boundary")
                .fails(strayWord, "haemolysed");
    }

    private static Testflow summary() {
        Testflow test = new Testflow("Summary");
        Flow flow = test.flow();
        Node summary = summarize(flow, "Summarize", ASSAY.reader(flow, "Assay"));
        Node dropped = summarize(flow, "A missing response", missingResponse(flow));
        Node strayWord = summarize(flow, "Stray word", strayWord(flow));
        DescriptiveStatistics values = new DescriptiveStatistics(
                ASSAY.subjects().stream().mapToDouble(Subject::value).toArray());
        return test.expect(
                        "summary",
                        summary.out(0),
                        numbers("Non-detect share", EXACT, 1 - (LOG_NORMAL.share(0) + LOG_NORMAL.share(1)) / 2),
                        numbers("Maximum", EXACT, values.getMax()),
                        numbers("Mean", EXACT, values.getMean()),
                        numbers("Median", EXACT, values.getPercentile(50)),
                        numbers("SD", EXACT, values.getStandardDeviation()))
                .warns(dropped, "missing")
                .fails(strayWord, "haemolysed");
    }

    private static Node twoPart(Flow flow, Node data) {
        return Assay.learner(flow, "Fit", data)
                .set("model/structure", "two-part")
                .set("model/family", "lognormal");
    }

    private static Node refit(Flow flow, String label, Node simulator, String response, String flag) {
        return Nodes.withCovariates(flow.add(label, Nodes.LEARNER, simulator.out(0)), "x")
                .set("response/column", response)
                .set("response/flagColumn", flag);
    }

    private static Node oneCell(Node study) {
        return study.set("sizes", "500").set("shapes", "0.1").set("replicates", 1000);
    }

    private static Node compare(Flow flow, String label, Node data) {
        return Nodes.withCovariates(flow.add(label, Nodes.COMPARISON, data.out(0)), "dose")
                .set("response/column", "titre")
                .set("structures", new String[] {"two-part"})
                .set("families", new String[] {"normal", "lognormal"});
    }

    private static Node summarize(Flow flow, String label, Node data) {
        return flow.add(label, Nodes.SUMMARY, data.out(0)).set("response/column", "titre");
    }

    private static Node strayWord(Flow flow) {
        flow.file("stray.csv", "titre,dose\n<0.5,0\n2.1,0\nhaemolysed,1\n3.4,1\n");
        return Nodes.csvReader(flow, "With a stray word", "stray.csv");
    }

    private static Node missingResponse(Flow flow) {
        flow.file("gap.csv", "titre,dose\n<0.5,0\n2.1,0\nNA,1\n3.4,1\n");
        return Nodes.csvReader(flow, "With a gap", "gap.csv");
    }

    private static Testflow.Expected byRow(String column, ToDoubleFunction<Subject> value) {
        return numbers(
                column, EXACT, ASSAY.subjects().stream().mapToDouble(value).toArray());
    }

    private static double median(Subject row) {
        return Math.exp(LOG_NORMAL.location(row.dose()));
    }

    /** On the response's own scale, each detect adds -log t to the log-likelihood. */
    private static double logNormalAic() {
        return LOG_NORMAL.aic()
                + 2
                        * ASSAY.subjects().stream()
                                .filter(Subject::detected)
                                .mapToDouble(row -> Math.log(row.value()))
                                .sum();
    }
}
