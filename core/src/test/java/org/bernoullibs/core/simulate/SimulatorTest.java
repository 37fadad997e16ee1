package org.bernoullibs.core.simulate;

import static org.bernoullibs.core.simulate.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulatorTest {
    @ParameterizedTest
    @MethodSource("org.bernoullibs.core.simulate.Samples#everyModel")
    void theLearnerRecoversTheParameters(Scenario scenario) {
        List<Coefficient> fitted = Samples.fit(Samples.simulate(scenario, 4000, 3), Samples.SETTINGS, scenario)
                .estimate()
                .coefficients();
        List<Double> truth = Stream.of(scenario.continuous(), scenario.logit(), scenario.shapes())
                .flatMap(List::stream)
                .toList();
        assertEquals(truth.size(), fitted.size());
        for (int j = 0; j < truth.size(); j++) {
            assertEquals(
                    truth.get(j),
                    fitted.get(j).value(),
                    4 * fitted.get(j).se(),
                    fitted.get(j).toString());
        }
    }

    @Test
    void theDefaultTableFitsWithoutABoundary() {
        SimulateSettings settings = SimulateSettings.DEFAULT;
        ResultTable table = Samples.simulate(settings.scenario(), (int) settings.rows(), settings.seed());
        assertEquals(
                Status.CONVERGED,
                Samples.fit(table, Samples.SETTINGS, Scenario.PAPER)
                        .estimate()
                        .statistics()
                        .status());
    }

    @Test
    void theHiddenTruthExplainsWhatIsObserved() {
        Simulator simulator = Simulator.of(SimulateSettings.DEFAULT.withTruth(true));
        assertEquals(
                List.of("x", "Value", "Non-detect", "Limit", "Responder", "True value"),
                simulator.columns().stream().map(Column::name).toList());
        int rows = 40_000;
        double responders = 0;
        double squares = 0;
        for (int i = 0; i < rows; i++) {
            Object[] row = simulator.row(i);
            double truth = (Double) row[5];
            assertEquals(truth <= 1, row[2]);
            assertEquals(Math.max(truth, 1), row[1]);
            assertEquals(truth > 0, row[4]);
            if (truth > 0) {
                responders++;
                squares += Math.pow(2 * Math.sinh((Math.log(truth) - 0.2 - 0.5 * (Double) row[0]) / 2), 2);
            }
        }
        // The integral of logistic(1 + 2x) over the unit interval; and the BS distribution's own definition of alpha.
        assertEquals((Math.log1p(Math.exp(3)) - Math.log1p(Math.E)) / 2, responders / rows, 0.006);
        assertEquals(0.5, Math.sqrt(squares / responders), 0.007);
    }

    @Test
    void aRowDependsOnlyOnTheSeedAndItsNumber() {
        Object[] row = Simulator.of(SimulateSettings.DEFAULT).row(17);
        assertArrayEquals(
                row,
                Simulator.of(SimulateSettings.DEFAULT.withRows(5_000_000_000L)).row(17));
        assertNotEquals(
                row[0], Simulator.of(SimulateSettings.DEFAULT.withSeed(2)).row(17)[0]);
    }

    @Test
    void theLongerComponentDecidesTheCovariates() {
        Scenario scenario = new Scenario(
                Structures.MIXTURE,
                Families.BS,
                List.of(1.0),
                List.of(1.0),
                List.of(0.0, 1.0, 2.0),
                CovariateDistribution.BINARY,
                1);
        assertEquals(List.of("x1", "x2"), scenario.covariateNames());
        assertTrue(Samples.simulate(scenario, 50, 1).rows().stream()
                .allMatch(row -> List.of(0.0, 1.0).contains(row.get(1))));
    }

    @Test
    void badParametersAreRefused() {
        assertRefused("alpha must be a positive", () -> Scenario.PAPER.withShapes(List.of(0.0)));
        assertRefused("(alpha)", () -> Scenario.PAPER.withShapes(List.of(1.0, 2.0)));
        assertRefused("at least 1", () -> SimulateSettings.DEFAULT.withRows(0));
        assertRefused("limit must be positive", () -> tobit(List.of(1.0), 0));
        assertRefused("needs an intercept", () -> tobit(List.of(), 1));
        assertRefused("finite", () -> tobit(List.of(Double.NaN), 1));
        assertRefused("logarithm of the response", () -> Samples.simulate(tobit(List.of(1000.0), 1), 1, 1));
    }

    private static Scenario tobit(List<Double> continuous, double limit) {
        return new Scenario(
                Structures.TOBIT,
                Families.BS,
                List.of(1.0),
                continuous,
                List.of(),
                CovariateDistribution.NORMAL,
                limit);
    }
}
