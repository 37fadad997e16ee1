package org.bernoullibs.testflows.examples;

import static org.bernoullibs.testflows.examples.StockNodes.CSV_READER_CHOOSER;
import static org.bernoullibs.testflows.examples.StockNodes.CSV_WRITER_CHOOSER;
import static org.bernoullibs.testflows.examples.StockNodes.PORT_CHOOSER;
import static org.bernoullibs.testflows.examples.StockNodes.byUrl;
import static org.bernoullibs.testflows.examples.StockNodes.csvWriter;
import static org.bernoullibs.testflows.examples.StockNodes.imageWriter;

import java.io.IOException;
import java.util.List;
import org.bernoullibs.testflows.Nodes;
import org.bernoullibs.testflows.examples.StockNodes.Criterion;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Node;

/** The plans of the examples that run with no display, on workflow variables. */
final class ScheduledExamples {
    /** Where in its data area the fit leaves the model. */
    static final String SAVED_MODEL = "results/fit.model";
    /** Where in its data area the scoring carries one. */
    static final String CARRIED_MODEL = "fit.model";

    private ScheduledExamples() {}

    static Flow fit() throws IOException {
        // "ND" names no limit, so the variable decides.
        Flow flow = new Flow("Scheduled fit")
                .file("titres.csv", SimulatedData.vaccine().replace("<10", "ND"));
        Node data = StockNodes.csvReader(flow, "Data", "titres.csv").at(0.25, 3.2);
        byUrl(flow, data, CSV_READER_CHOOSER, "file", "titres.csv");
        flow.variable("response", "titre")
                .variable("limit", 10.0)
                .variable("continuous", "vaccine,age")
                .variable("logit", "vaccine")
                .variable("structure", "mixture")
                .variable("family", "bs")
                .variable("minPValue", 0.01);
        Node fit = flow.add("Fails on a boundary", Nodes.LEARNER, data.out(0))
                .set("response/column", "titre")
                .set("response/limitSource", "CONSTANT")
                .set("response/limit", 10.0)
                .set("failOnBoundary", true)
                .control("response/column", "response")
                .control("response/limit", "limit")
                .control("covariates/continuous", "continuous")
                .control("covariates/logit", "logit")
                .control("model/structure", "structure")
                .control("model/family", "family")
                .at(1.75, 1.8);
        Node gate = check(flow, fit, data);
        List<Node> writers = List.of(
                Nodes.modelWriter(flow, "fit.model", SAVED_MODEL, fit.out(0)),
                csvWriter(flow, "coefficients.csv", "results/coefficients.csv", fit.out(1)),
                csvWriter(flow, "statistics.csv", "results/statistics.csv", fit.out(2)),
                imageWriter(flow, "coefficients.png", "results/coefficients.png", fit.out(6)),
                imageWriter(flow, "distribution.png", "results/distribution.png", fit.out(7)));
        for (int i = 0; i < writers.size(); i++) {
            writers.get(i).after(gate).at(6.9, 1 + 0.8 * i);
        }
        return new Canvas(flow, 6.2)
                .step(
                        1.5,
                        "1. Read",
                        "The variable <strong>file</strong> is a URL, such as file:///srv/lab/titres.csv.")
                .step(
                        1.5,
                        "2. Fit",
                        "The variables <strong>response</strong> and <strong>limit</strong> describe the measurement."
                                + " <strong>continuous</strong> and <strong>logit</strong> list the covariates, with"
                                + " commas. <strong>structure</strong> and <strong>family</strong> pick the model.",
                        "A fit on a boundary fails the job, with the reason.")
                .step(
                        3.3,
                        "3. Check",
                        "The job also fails if the envelope test gives a p-value below <strong>minPValue</strong>."
                                + " The QQ plot and the residuals go to data/checks either way.")
                .step(2, "4. Write", "These wait for the check, so a bad fit leaves data/results as it was.")
                .titled("Fits a model with no display, and saves it only if it is sound. Its inputs are workflow"
                        + " variables, which the batch application sets like this: -workflow.variable=limit,10,double."
                        + " Without any, it runs on its own simulated data.");
    }

    /** Returns the node that executes only if the envelope test accepts the fit. */
    private static Node check(Flow flow, Node fit, Node data) {
        Node residuals = flow.add("Envelope test", Nodes.RESIDUALS, fit.out(0), data.out(0))
                .at(3, 4.5);
        csvWriter(flow, "residuals.csv", "checks/residuals.csv", residuals.out(0))
                .at(4.2, 3.75);
        imageWriter(flow, "envelope.png", "checks/envelope.png", residuals.out(4))
                .at(4.2, 5.25);
        Node accepted = StockNodes.rowFilter(
                        flow, "p at least minPValue", residuals.out(1), new Criterion("p-value", "GTE", 0.01))
                .control("predicates/0/predicateValues/values/0/value", "minPValue")
                .at(4.2, 4.5);
        return flow.add(
                        "Fails if rejected",
                        StockNodes.BASE + "flowcontrol.breakpoint.BreakpointNodeFactory",
                        accepted.out(0))
                .set("Enabled", true)
                .set("BreakPoint", "empty table")
                .set("Use custom error message", true)
                .set(
                        "Custom error message",
                        "The model does not fit these data: the envelope test's p-value is below minPValue."
                                + " No model was saved. Look at data/checks/envelope.png, check the limit, and try"
                                + " another structure or family.");
    }

    static Flow scoring() {
        Flow flow = new Flow("Scheduled scoring").file("new-subjects.csv", SimulatedData.newSubjects());
        Node model = Nodes.modelReader(flow, "Saved model", CARRIED_MODEL).at(0.5, 1.1);
        byUrl(flow, model, PORT_CHOOSER, "model", CARRIED_MODEL);
        Node rows = StockNodes.csvReader(flow, "New rows", "new-subjects.csv").at(0.5, 2);
        byUrl(flow, rows, CSV_READER_CHOOSER, "file", "new-subjects.csv");
        flow.variable("threshold", 40.0);
        Node scored = flow.add("Score", Nodes.PREDICTOR, model.out(0), rows.out(0))
                .set("pAbove", true)
                .set("threshold", 40.0)
                .set("unseenCategory", "FAIL")
                .control("threshold", "threshold")
                .at(2.5, 1.55);
        Node writer = csvWriter(flow, "Scored rows", "scored.csv", scored.out(0))
                .set(CSV_WRITER_CHOOSER + "/create_missing_folders", false)
                .at(4.5, 1.55);
        byUrl(flow, writer, CSV_WRITER_CHOOSER, "output", "scored.csv");
        return new Canvas(flow, 2.9)
                .step(
                        2,
                        "1. Read",
                        "The variables <strong>model</strong> and <strong>file</strong> are URLs. The rows need the"
                                + " model's covariates, but no response.")
                .step(
                        2,
                        "2. Score",
                        "Adds the chances of responding, of a detect, and of a value above <strong>threshold</strong>."
                                + " A category that the model has not seen fails the job.")
                .step(2, "3. Write", "The variable <strong>output</strong> is the URL of a file, which is replaced.")
                .titled("Scores new rows with the model that Scheduled fit saved. Without any workflow variables set,"
                        + " it uses a copy of that model and its own simulated rows.");
    }
}
