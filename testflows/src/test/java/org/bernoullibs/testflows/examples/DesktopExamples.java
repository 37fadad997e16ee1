package org.bernoullibs.testflows.examples;

import static org.bernoullibs.testflows.examples.StockNodes.BASE;
import static org.bernoullibs.testflows.examples.StockNodes.selecting;

import java.io.IOException;
import org.bernoullibs.testflows.Nodes;
import org.bernoullibs.testflows.examples.StockNodes.Criterion;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Node;

/** The plans of the examples that a user imports and runs by hand. */
final class DesktopExamples {
    private DesktopExamples() {}

    static Flow vaccineStudy() throws IOException {
        Flow flow = new Flow("Vaccine study").file("vaccine.csv", SimulatedData.vaccine());
        Node data = StockNodes.csvReader(flow, "vaccine.csv", "vaccine.csv").at(0.25, 3);
        titre(flow.add("By vaccine", Nodes.SUMMARY, data.out(0)))
                .set("groupColumn", "vaccine")
                .set("logBins", true)
                .at(1.75, 1.4);
        byVaccineAndAge(flow.add("Rank by AIC", Nodes.COMPARISON, data.out(0))).at(3.25, 1.9);
        Node fit = byVaccineAndAge(flow.add("Mixture, BS", Nodes.LEARNER, data.out(0)))
                .set("termTests", true)
                .at(4.75, 2.3);
        flow.add("Check the fit", Nodes.RESIDUALS, fit.out(0), data.out(0)).at(6.6, 3.1);
        flow.add("P(titre above 40)", Nodes.PREDICTOR, fit.out(0), data.out(0))
                .set("pAbove", true)
                .set("threshold", 40.0)
                .set("intervals", true)
                .at(6.6, 4.1);
        return new Canvas(flow, 5)
                .step(
                        1.5,
                        "1. Read",
                        "360 subjects, three vaccines. The titre is text, since a non-detect is written &lt;10.",
                        "The nodes read it as it is.")
                .step(
                        1.5,
                        "2. Describe",
                        "A quarter of the titres are non-detects: 42% on the standard vaccine, 13% on the adjuvanted.")
                .step(
                        1.5,
                        "3. Compare",
                        "Every structure with every family. The hurdle and the mixture with the Birnbaum-Saunders"
                                + " (BS) family lead, too close to tell apart.")
                .step(
                        1.5,
                        "4. Fit",
                        "The mixture, since a responder's titre can lie below the limit.",
                        "The logit component says who responds; the continuous one says how strongly.")
                .step(
                        2,
                        "5. Check and predict",
                        "The residuals should stay inside the envelope, which is simulated from the fit.",
                        "The Predictor adds each subject's chance of a titre above 40, with an interval.")
                .titled("Do the vaccines differ in how many subjects respond, in how strongly, or in both?"
                        + " Execute all, then open the views from left to right. The data are simulated.");
    }

    private static Node titre(Node node) {
        return node.set("response/column", "titre")
                .set("response/limitSource", "CONSTANT")
                .set("response/limit", 10.0);
    }

    private static Node byVaccineAndAge(Node node) {
        return titre(node)
                .set("covariates/continuous", new String[] {"vaccine", "age"})
                .set("covariates/logit", new String[] {"vaccine"});
    }

    static Flow laboratoryExport() {
        Flow flow = new Flow("Laboratory export").file("laboratory.csv", SimulatedData.laboratory());
        Node data =
                StockNodes.csvReader(flow, "laboratory.csv", "laboratory.csv").at(0, 1.3);
        Node group = flow.add("Each analyte", BASE + "meta.looper.group.GroupLoopStartNodeFactory", data.out(0));
        selecting(group, "categoryColumns", "analyte");
        Node attempt = flow.add("Try", BASE + "flowcontrol.trycatch.generictry.DataPortTryNodeFactory", group.out(0));
        Node fit = Nodes.withCovariates(flow.add("Result by reach", Nodes.LEARNER, attempt.out(0)), "reach")
                .set("response/column", "result")
                .put("covariates/referenceLevels/0/column", "reach")
                .put("covariates/referenceLevels/0/level", "upstream")
                .set("plots/images", false);
        Node nothing = flow.add("No coefficients", BASE + "io.tablecreator.TableCreator2NodeFactory")
                .at(3, 2.3);
        Node caught = flow.add(
                        "Keep the reason",
                        BASE + "flowcontrol.trycatch.genericcatch.DataPortCatchNodeFactory",
                        fit.out(1),
                        nothing.out(0))
                .set("CFG_ALWAYS_POPULATE", true)
                .set("CFG_DEFAULT_TEXT_MESSAGE", "");
        collect(flow, caught);
        return new Canvas(flow, 3.3)
                .step(
                        2,
                        "1. Read and split",
                        "One row for each sample and analyte. A non-detect is text such as &lt;0.5, and gives its own"
                                + " limit. The limits changed half-way through.")
                .step(
                        3,
                        "2. Fit, and go on after a failure",
                        "Mercury was never detected, so the Learner refuses it. Catch Errors then passes on an empty"
                                + " table, and the reason as a flow variable.",
                        "The Learner's images are off, which is faster in a loop.")
                .step(
                        2.5,
                        "3. Collect",
                        "The Loop End's upper port has the coefficients of all analytes. In the continuous component,"
                                + " Ratio is the median downstream over that upstream.")
                .step(
                        2,
                        "4. Read the status first",
                        "One row for each analyte. Mercury has its reason under Error. Zinc was always detected, so"
                                + " its fit is on a boundary, and Warnings says what still holds.")
                .titled("Which of twelve analytes are higher downstream of an outfall? One model is fitted to each,"
                        + " and one that cannot be fitted does not stop the rest. The data are simulated.");
    }

    /** Gathers the coefficients in one table, and what became of each analyte in another. */
    private static void collect(Flow flow, Node caught) {
        String[] variables = {"analyte", "fit.status", "FailingNodeMessage", "fit.warnings"};
        String[] columns = {"analyte", "Status", "Error", "Warnings"};
        Node named = flow.add(
                        "Add the analyte",
                        BASE + "flowvariable.appendvariabletotable4.AppendVariableToTable4NodeFactory")
                .input(1, caught.out(0))
                .at(5.2, 1.3);
        selecting(named, "filter", "analyte");
        Node status = flow.add(
                        "Status and reason",
                        BASE + "flowvariable.variabletotablerow4.VariableToTable4NodeFactory",
                        caught.out(1))
                .at(5.2, 2.2);
        selecting(status, "filter", variables);
        Node end = flow.add("Coefficients", BASE + "meta.looper.LoopEndDynamicNodeFactory", named.out(0), status.out(0))
                .withPort("Collector", "org.knime.core.node.BufferedDataTable")
                .set("addIterationColumn", false)
                .set("rowKeyPolicy", "GENERATE_NEW")
                .at(6.4, 1.3);
        Node ordered = flow.add("Analyte first", BASE + "preproc.columnresorter.ColumnResorterNodeFactory", end.out(1))
                .put("ColumnOrder", variables)
                .at(7.5, 2.2);
        Node renamed = flow.add("Status", BASE + "preproc.column.renamer.ColumnRenamerNodeFactory", ordered.out(0));
        for (int i = 1; i < variables.length; i++) {
            renamed.put("renamings/" + (i - 1) + "/oldName", variables[i])
                    .put("renamings/" + (i - 1) + "/newName", columns[i]);
        }
    }

    static Flow powerStudy() {
        Flow flow = new Flow("Power study").file("pilot.csv", SimulatedData.pilot());
        Node pilot = StockNodes.csvReader(flow, "pilot.csv", "pilot.csv").at(0, 1.3);
        titre(flow.add("Standard vaccine", Nodes.LEARNER, pilot.out(0)));
        Node trial = plannedTrial(flow.add("One trial of 400", Nodes.SIMULATOR))
                .set("shape", 0.8)
                .set("rows", 400L)
                .at(2, 1.3);
        flow.add("By arm", Nodes.SUMMARY, trial.out(0))
                .set("response/column", "Value")
                .set("response/flagColumn", "Non-detect")
                .set("groupColumn", "x")
                .set("logBins", true);
        Node study = plannedTrial(flow.add("1,000 trials a size", Nodes.STUDY))
                .set("sizes", "100, 200, 300, 400, 500")
                .set("shapes", "0.8")
                .set("replicates", 1000)
                .at(4.5, 1.3);
        Node effect = StockNodes.rowFilter(
                        flow,
                        "Effect on responding",
                        study.out(0),
                        new Criterion("Component", "EQ", "logit"),
                        new Criterion("Variable", "EQ", "x"))
                .at(6, 1.3);
        StockNodes.rowFilter(flow, "Power of 80% or more", effect.out(0), new Criterion("Power", "GTE", 0.8));
        return new Canvas(flow, 2.4)
                .step(
                        2,
                        "1. Learn from a pilot",
                        "80 subjects had the standard vaccine. Their fit suggests round values to plan with: a median"
                                + " titre of 45 (log 3.8), half of them responders (logit 0) and an alpha of 0.8.")
                .step(
                        2,
                        "2. Look at one trial",
                        "Those values are typed into the Simulator. x is 1 for the new vaccine, which is to raise"
                                + " the median by a third (0.3) and the responders to two thirds (0.7).")
                .step(
                        2,
                        "3. Simulate many",
                        "The same values, at five sizes. The view plots power, coverage and error against the size.",
                        "Change the effects here to plan your own trial.")
                .step(
                        2,
                        "4. Choose the size",
                        "Power is the share of trials whose 95% interval excludes 0. Rows is the number of subjects"
                                + " in both arms together.")
                .titled("How many subjects does a trial need to show that a new vaccine has more responders?"
                        + " Execute all, then open the last table. The pilot data are simulated.");
    }

    private static Node plannedTrial(Node node) {
        return node.set("scenario/continuous", "3.8, 0.3")
                .set("scenario/logit", "0, 0.7")
                .set("scenario/covariates", "BINARY")
                .set("scenario/limit", 10.0);
    }
}
