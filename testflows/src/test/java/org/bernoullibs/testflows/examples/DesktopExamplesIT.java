package org.bernoullibs.testflows.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.bernoullibs.testflows.RealKnime;
import org.bernoullibs.testflows.examples.SimulatedData.Analyte;
import org.bernoullibs.testflows.protocol.Table;
import org.bernoullibs.testflows.runner.Session;
import org.bernoullibs.testflows.runner.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Imports and executes the committed files, and holds them to what their annotations say. */
@ExtendWith({RealKnime.class, Examples.class})
class DesktopExamplesIT {
    @Test
    void theVaccineStudyFindsTheModelThatMadeItsData(Session knime) throws Exception {
        try (Workflow workflow = knime.open(Examples.file("Vaccine study")).execute()) {
            assertNoWarnings(workflow);
            Table summary = workflow.table("By vaccine", 0);
            assertEquals(92, summary.number(0, "Non-detects"));
            assertEquals(50.0 / 120, summary.number(summary.rowWith("standard"), "Non-detect share"));
            assertEquals(15.0 / 120, summary.number(summary.rowWith("adjuvanted"), "Non-detect share"));

            Table ranking = workflow.table("Rank by AIC", 1);
            assertEquals(0, ranking.rowWith("hurdle", "bs"));
            assertEquals(1, ranking.rowWith("mixture", "bs"));
            assertTrue(ranking.number(1, "AIC difference") < 2);
            assertEquals(3215.13, (Double) workflow.variables("Mixture, BS").get("fit.aic"), 0.005);

            Table coefficients = workflow.table("Mixture, BS", 1);
            double[] truth = {5.4, -0.3, -0.8, -0.02, 2.0, -0.6, -1.5, 0.8};
            for (int row = 0; row < truth.length; row++) {
                assertNear(truth[row], coefficients, row);
            }
            assertTrue(workflow.table("Check the fit", 1).number(0, "p-value") > 0.05);

            Table predictions = workflow.table("P(titre above 40)", 0);
            double expected = 0;
            int observed = 0;
            for (int row = 0; row < predictions.size(); row++) {
                expected += predictions.number(row, "P(above threshold) (all subjects)");
                String titre = (String) predictions.cell(row, "titre");
                observed += !titre.startsWith("<") && Double.parseDouble(titre) > 40 ? 1 : 0;
            }
            assertEquals(observed, expected, Math.sqrt(predictions.size()), "Two binomial standard errors at most");
        }
    }

    @Test
    void theLaboratoryLoopFitsEveryAnalyteButOneAndSaysWhy(Session knime) throws Exception {
        try (Workflow workflow = knime.open(Examples.file("Laboratory export")).execute()) {
            Table status = workflow.table("Status", 0);
            Table coefficients = workflow.table("Coefficients", 0);
            assertEquals(List.of("analyte", "Status", "Error", "Warnings"), status.columns());
            assertEquals(SimulatedData.ANALYTES.size(), status.size());
            assertEquals(5 * (status.size() - 1), coefficients.size());
            for (Analyte analyte : SimulatedData.ANALYTES) {
                String name = analyte.name();
                int row = status.rowWith(name);
                if (analyte.present() == 0) {
                    assertRefused(status, row);
                    continue;
                }
                boolean pointMass = analyte.present() < 1;
                assertEquals(pointMass ? "converged" : "boundary", status.cell(row, "Status"), name);
                assertEquals("", status.cell(row, "Error"), name);
                assertEquals(pointMass, status.cell(row, "Warnings").equals(""), name);
                int effect = coefficients.rowWith(name, "continuous", "reach=downstream");
                assertNear(Math.log(analyte.ratio()), coefficients, effect);
                assertNear(SimulatedData.ALPHA, coefficients, coefficients.rowWith(name, "alpha"));
            }
        }
    }

    /** A loop takes its columns from the first pass, and a later pass could show an earlier one's variables. */
    @Test
    void theLaboratoryLoopAlsoSurvivesFailuresInItsFirstAndLastPass(Session knime) throws Exception {
        try (Workflow workflow = knime.open(Examples.file("Laboratory export"))) {
            Path data = workflow.folder().resolve("data/laboratory.csv");
            Files.writeString(data, Files.readString(data).replace("Mercury", "Aldrin") + "W1,upstream,Zr,<1,ug/L\n");
            Table status = workflow.execute().table("Status", 0);
            assertRefused(status, 0);
            assertEquals("Zr", status.cell(12, "analyte"));
            assertRefused(status, 12);
            assertEquals(5 * 11, workflow.table("Coefficients", 0).size());
        }
    }

    @Test
    void thePowerStudyAgreesWithTheFormulaForTwoProportions(Session knime) throws Exception {
        try (Workflow workflow = knime.open(Examples.file("Power study")).execute()) {
            assertNoWarnings(workflow);
            Table pilot = workflow.table("Standard vaccine", 1);
            double[] planned = {3.8, 0, 0.8};
            for (int row = 0; row < planned.length; row++) {
                assertEquals(planned[row], pilot.number(row, "Coeff."), 0.1, "The plan rounds the pilot's values");
            }
            assertEquals(400, workflow.table("By arm", 0).number(0, "Rows"));

            // So few responders lie below the limit that the test is nearly that of a two-by-two table.
            Table power = workflow.table("Effect on responding", 0);
            assertEquals(5, power.size());
            double treated = 1 / (1 + Math.exp(-0.7));
            for (int row = 0; row < power.size(); row++) {
                double variance = (4 + 1 / (treated * (1 - treated))) / (power.number(row, "Rows") / 2);
                double formula = new NormalDistribution().cumulativeProbability(0.7 / Math.sqrt(variance) - 1.96);
                assertEquals(formula, power.number(row, "Power"), 0.06);
            }
            Table enough = workflow.table("Power of 80% or more", 0);
            assertEquals(
                    IntStream.range(0, power.size())
                            .filter(row -> power.number(row, "Power") >= 0.8)
                            .mapToObj(power.rows()::get)
                            .toList(),
                    enough.rows());
        }
    }

    private static void assertRefused(Table status, int row) {
        assertEquals(List.of("", ""), List.of(status.cell(row, "Status"), status.cell(row, "Warnings")));
        assertTrue(status.cell(row, "Error").toString().contains("no detects"), status.rows()::toString);
    }

    private static void assertNear(double truth, Table coefficients, int row) {
        assertEquals(
                truth,
                coefficients.number(row, "Coeff."),
                3 * coefficients.number(row, "Std. Err."),
                coefficients.rows().get(row)::toString);
    }

    private static void assertNoWarnings(Workflow workflow) {
        workflow.states().forEach((node, state) -> assertEquals("", state.warning(), node));
    }
}
