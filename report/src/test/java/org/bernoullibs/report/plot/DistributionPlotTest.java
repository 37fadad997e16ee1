package org.bernoullibs.report.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.learn.LearnResult;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.learn.Learner;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.core.table.Table;
import org.bernoullibs.report.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionPlotTest {
    private static final CovariateSettings X = CovariateSettings.of(List.of("x"), List.of("x"));

    @Test
    void observedSharesSayOnlyWhatIsKnown() {
        // <1 twice, <5, 2, (2, 4] three times, >8, 16 twice
        byte[] kinds = new byte[6];
        List<Censoring> order = List.of(
                Censoring.BELOW,
                Censoring.BELOW,
                Censoring.EXACT,
                Censoring.INTERVAL,
                Censoring.ABOVE,
                Censoring.EXACT);
        IntStream.range(0, 6).forEach(i -> kinds[i] = order.get(i).code());
        Observations data = new Observations(
                kinds,
                new double[] {1, 5, 2, 2, 8, 16},
                new double[] {0, 0, 0, 4, 0, 0},
                new double[] {1, 5, 1, 1, 1, 1},
                new double[] {2, 1, 1, 3, 1, 2});
        ValueGrid grid = new ValueGrid(data, true, 7);
        ObservedShares shares = ObservedShares.of(data, grid);
        int[] at = Stream.of(1, 2, 3, 4, 8, 9, 16).mapToInt(grid::ceiling).toArray();

        assertEquals(0.3, shares.nonDetects());
        assertArrayEquals(
                new double[] {0.3, 0.4, 0.4, 0.7, 0.7, 0.7, 0.9},
                IntStream.of(at).mapToDouble(k -> shares.certain()[k]).toArray());
        assertArrayEquals(
                new double[] {0.3, 0.4, 0.7, 0.7, 0.7, 0.8, 1},
                IntStream.of(at).mapToDouble(k -> shares.possible()[k]).toArray());
        assertArrayEquals(new double[] {1, 2, 4, 8}, grid.edges());
    }

    /** Limits that rise with the covariate: here Kaplan and Meier's estimate would be biased. */
    private static LearnResult fitWithManyLimits(int rows, String structure) {
        Random random = new Random(3);
        List<Object[]> cells = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            double x = random.nextGaussian();
            double limit = Math.exp(0.4 * x + 0.3 * random.nextGaussian());
            cells.add(new Object[] {Samples.value(random, 0.5 + x, 1 + x), x, limit, x > 1 ? 3 : 1});
        }
        Table table = Samples.table(
                Stream.of("y", "x", "limit", "w").map(Column::number).toList(), cells);
        DataSettings settings = DataSettings.of(ResponseSettings.of("y").withLimit(Limit.column("limit")), X)
                .withWeightColumn("w");
        ModelSpec spec = new ModelSpec(Structures.of(structure), Families.LOGNORMAL, false);
        return Learner.learn(table, LearnSettings.of(settings).withSpec(spec), Samples.ONE_THREAD);
    }

    /** Small tables are summed row by row, larger ones pooled, and the largest sampled too. */
    @ParameterizedTest
    @CsvSource({
        "mixture, 200, 1e-9",
        "tobit, 200, 1e-9",
        "two-part, 5000, 0.002",
        "hurdle, 5000, 0.002",
        "mixture, 80000, 0.002"
    })
    void fittedSharesAreTheAverageOverAllRows(String structure, int rows, double tolerance) {
        LearnResult fit = fitWithManyLimits(rows, structure);
        Estimate estimate = fit.model().estimate();
        Dataset dataset = fit.data().dataset();
        Observations data = dataset.observations();
        double[] points = {0.2, 1, 2, 5, 30};
        double[] beta = estimate.values(Component.CONTINUOUS);
        double[] gamma = estimate.values(Component.LOGIT);
        Distribution errors = estimate.distribution();
        FittedShares shares = new FittedShares(estimate, dataset, points);
        for (int k = 0; k < points.length; k++) {
            double above = 0;
            for (int i = 0; i < rows; i++) {
                double mu = dataset.continuous().times(beta, i);
                double eta = gamma.length == 0 ? 0 : dataset.logit().times(gamma, i);
                above += data.weight(i)
                        * Math.exp(Structures.of(structure)
                                .outcome(Families.LOGNORMAL, errors, mu, eta, data.limits()[i])
                                .logSurvival(points[k]));
            }
            assertEquals(1 - above / fit.model().data().cases(), shares.at(k), tolerance);
        }
    }

    @Test
    void aTrueModelMatchesItsDataAndAWrongOneDoesNot() {
        // Kolmogorov's 5% point for this many rows.
        double chance = 1.36 / Math.sqrt(20_000);
        double right = largestGap(table(fitWithManyLimits(20_000, "mixture")));
        double wrong = largestGap(table(fitWithManyLimits(20_000, "tobit")));
        assertTrue(right < chance && wrong > 2 * chance, right + " and " + wrong);
    }

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "false, true", "true, true"})
    void theClassesHoldEveryCaseOnce(boolean titres, boolean upperLimit) {
        Random random = new Random(4);
        List<Object[]> cells = new ArrayList<>();
        for (int i = 0; i < 3000; i++) {
            double x = random.nextGaussian();
            double value = Samples.value(random, 1 + 0.5 * x, 1 + x);
            double read = titres ? Math.pow(2, Math.floor(Math.log(value) / Math.log(2))) : value;
            cells.add(new Object[] {value < 1 ? "<1" : upperLimit && value > 8 ? ">8" : Double.toString(read), x});
        }
        ResponseSettings response = ResponseSettings.of("y").withDilutionFactor(titres ? 2.0 : null);
        ResultTable table = table(Samples.fit(
                Samples.table(List.of(Column.text("y"), Column.number("x")), cells), DataSettings.of(response, X)));
        int[] classes = IntStream.range(0, table.rows().size())
                .filter(i -> !"cumulative".equals(table.cell(i, "Part")))
                .toArray();

        assertEquals(upperLimit ? "above" : "class", table.cell(classes[classes.length - 1], "Part"));
        assertEquals(
                1,
                IntStream.of(classes)
                        .mapToDouble(i -> number(table, i, "Observed share"))
                        .sum(),
                1e-12);
        assertEquals(
                1,
                IntStream.of(classes)
                        .mapToDouble(i -> number(table, i, "Fitted share"))
                        .sum(),
                1e-12);
        assertTrue(largestGap(table) < 0.02);
    }

    private static ResultTable table(LearnResult fit) {
        return DistributionPlot.of(fit.model(), fit.data().dataset()).table();
    }

    /** How far the model lies outside of what the data allow. */
    private static double largestGap(ResultTable table) {
        return IntStream.range(0, table.rows().size())
                .mapToDouble(i -> Math.max(
                        number(table, i, "Observed share") - number(table, i, "Fitted share"),
                        number(table, i, "Fitted share") - number(table, i, "Observed share at most")))
                .max()
                .orElseThrow();
    }

    private static double number(ResultTable table, int row, String column) {
        return (Double) table.cell(row, column);
    }
}
