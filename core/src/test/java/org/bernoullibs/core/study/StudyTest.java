package org.bernoullibs.core.study;

import static org.bernoullibs.core.simulate.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.simulate.CovariateDistribution;
import org.bernoullibs.core.simulate.Samples;
import org.bernoullibs.core.simulate.Scenario;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.study.ParameterSummary.Figure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StudyTest {
    private static StudySettings cell(int rows, double shape, int replicates) {
        return StudySettings.DEFAULT
                .withSizes(List.of(rows))
                .withShapes(List.of(shape))
                .withReplicates(replicates);
    }

    /**
     * The continuous and shape MSEs are those of 400 samples in an independent implementation, good to about 7%. Next
     * to no responder is hidden in this cell, so the logit ones are those of logistic regression, from 20,000 samples.
     */
    @Test
    void thePapersEasiestCellAgreesWithARecomputation() {
        List<ParameterSummary> summaries =
                Study.run(cell(500, 0.1, 1500), Samples.MANY).summaries();
        double[] mse = {9.4e-5, 2.6e-4, 0.056, 0.26, 1.3e-5};
        for (int j = 0; j < mse.length; j++) {
            assertEquals(mse[j], summaries.get(j).mse().value(), 0.25 * mse[j]);
            assertEquals(0.95, summaries.get(j).coverage().value(), 0.02);
        }
    }

    @Test
    void figuresOfFitsSolvedOnPaper() {
        Scenario scenario = new Scenario(
                Structures.TOBIT, Families.BS, List.of(1.0), List.of(1.0), List.of(), CovariateDistribution.UNIFORM, 1);
        double none = Double.NaN;
        List<Fit> fits = List.of(
                new Fit(Fit.Ending.CONVERGED, new double[] {0, -1, 0.5, 1, 0.5, 2}),
                new Fit(Fit.Ending.CONVERGED, new double[] {2, 0.5, none, 1, 0.5, 2}),
                new Fit(Fit.Ending.BOUNDARY, new double[] {4, 3, 5, none, none, none}),
                Fit.failed(2));
        StudySettings settings = cell(10, 1, 4).withScenario(scenario);
        List<ParameterSummary> summaries = Summaries.of(settings, new Cell(10, 1), fits, Samples.ONE);
        ParameterSummary intercept = summaries.get(0);
        assertEquals(List.of(3, 2), List.of(intercept.used(), summaries.get(1).used()));
        assertEquals(2, intercept.mean());
        assertEquals(new Figure(1, Math.sqrt(4 / 3.0)), intercept.bias());
        assertEquals(11 / 3.0, intercept.mse().value(), 1e-15);
        assertEquals(8 / 3.0, intercept.mse().error(), 1e-15);
        assertEquals(1, intercept.medianError().value());
        assertEquals(1 / 3.0, intercept.coverage().value());
        assertEquals(2 / 3.0, intercept.power().value());
        assertEquals(new Figure(0.25, Math.sqrt(3 / 64.0)), intercept.boundaryShare());
        assertEquals(0.25, intercept.failedShare());
        StudySettings strict = settings.withBoundaryFits(BoundaryFits.EXCLUDED);
        assertEquals(
                1,
                Summaries.of(strict, new Cell(10, 1), fits, Samples.ONE).get(0).mean());
    }

    @ParameterizedTest
    @MethodSource("org.bernoullibs.core.simulate.Samples#everyModel")
    void everyModelCanBeStudied(Scenario scenario) {
        StudyResult result = Study.run(cell(400, 0.5, 4).withScenario(scenario), Samples.ONE);
        assertEquals(0.0, result.table().cell(0, "Failed share"));
        assertEquals(0.5, result.summaries().get(1).mean(), 0.3);
    }

    @Test
    void boundaryAndFailedFitsAreCountedAloud() {
        Scenario paper = Scenario.PAPER;
        Scenario fewDetects = new Scenario(
                paper.structure(),
                paper.family(),
                paper.shapes(),
                paper.continuous(),
                paper.logit(),
                paper.covariates(),
                8);
        StudyResult result = Study.run(cell(12, 2, 100).withScenario(fewDetects), Samples.ONE);
        ParameterSummary slope = result.summaries().get(3);
        assertTrue(slope.boundaryShare().value() > 0 && slope.failedShare() > 0 && slope.used() < 100);
        assertTrue(result.warnings().get(0).contains("still estimate"));
        assertNull(result.table().cell(4, "Power"));
    }

    @Test
    void neitherThreadsNorTheRestOfTheGridChangeACell() {
        StudySettings grid = StudySettings.DEFAULT.withReplicates(10);
        StudyResult one = Study.run(grid, Samples.ONE);
        assertEquals(one.replicateTable(), Study.run(grid, Samples.MANY).replicateTable());
        assertEquals(
                one.summaries().subList(20, 25),
                Study.run(cell(300, 0.5, 10), Samples.ONE).summaries());
    }

    @Test
    void badSettingsAreRefused() {
        assertRefused("number of parameters", () -> cell(5, 1, 1));
        assertRefused("alpha must be", () -> cell(50, -1, 1));
        assertRefused("replicates", () -> cell(50, 1, 0));
        assertRefused("repeat", () -> StudySettings.DEFAULT.withSizes(List.of(50, 50)));
        assertRefused("only 10", () -> Study.run(cell(50, 1, 10), new ReplicateRange(5, 11), Samples.ONE));
        assertRefused("heap", () -> Study.run(StudySettings.DEFAULT.withReplicates(10_000_000), Samples.ONE));
    }

    @Test
    void cancels() {
        Samples.assertCancels("Fitting", monitor -> Study.run(StudySettings.DEFAULT, monitor));
    }
}
