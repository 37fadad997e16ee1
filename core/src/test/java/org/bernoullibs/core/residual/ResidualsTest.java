package org.bernoullibs.core.residual;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.simulate.Samples;
import org.bernoullibs.core.simulate.Scenario;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResidualsTest {
    private static final Scenario SCENARIO = Samples.scenario(Structures.MIXTURE, Families.BS);
    private static final ResultTable TABLE = Samples.simulate(SCENARIO, 200, 1);
    private static final FittedModel MODEL = Samples.fit(TABLE, Samples.SETTINGS, SCENARIO);
    private static final ResidualSettings QUICK = ResidualSettings.DEFAULT.withReplicates(39);
    private static final List<Column> TEXT_RESPONSE =
            List.of(Column.number("x"), Column.text("Value"), Column.bool("Non-detect"), Column.number("Limit"));

    private static ResidualResult compute(FittedModel model, ResultTable table, ResidualSettings settings) {
        return Residuals.compute(model, Samples.input(table), settings, Samples.ONE);
    }

    private static void assertFitsWell(FittedModel model, ResultTable table) {
        ResidualResult result = compute(model, table, QUICK);
        double[] residuals = result.rows().of(Diagnostic.QUANTILE_RESIDUAL);
        assertTrue(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new NormalDistribution(), residuals) > 0.01);
        EnvelopeTest test = result.checks().test().orElseThrow();
        assertTrue(test.refitted() && test.failed() == 0 && test.pValue() > 0.025, test.toString());
        assertEquals(test.rejects(), result.checks().qq().stream().anyMatch(QqPoint::outside));
    }

    /** The simulator and the residuals both take their default seed here. */
    @ParameterizedTest
    @MethodSource("org.bernoullibs.core.simulate.Samples#everyModel")
    void theTrueModelFitsWell(Scenario scenario) {
        ResultTable table = Samples.simulate(scenario, 600, 1);
        assertFitsWell(Samples.fit(table, Samples.SETTINGS, scenario), table);
    }

    @Test
    void theTrueModelFitsTitresWithAnUpperLimitWell() {
        ResultTable table = Samples.change(Samples.simulate(SCENARIO, 600, 1), TEXT_RESPONSE, row -> {
            double steps = Math.floor(Math.log((Double) row.get(1) / 1.2) / Math.log(1.5));
            row.set(1, (Boolean) row.get(2) ? "<1.2" : steps >= 4 ? ">6.075" : "" + 1.2 * Math.pow(1.5, steps));
        });
        DataSettings settings = Samples.SETTINGS.withResponse(
                ResponseSettings.of("Value").withDilutionFactor(1.5).withFlag(null));
        FittedModel model = Samples.fit(table, settings, SCENARIO);
        assertTrue(model.data().aboveLimit() > 0 && model.data().intervals() > 0);
        assertFitsWell(model, table);
        assertTrue(
                compute(model, table, QUICK).warnings().stream().anyMatch(text -> text.contains("Simulation needs")));
    }

    @Test
    void theTrueModelFitsWellWhereOnlyCensoredRowsShowTheirSeveralLimits() {
        Random random = new Random(1);
        ResultTable table = Samples.change(Samples.simulate(SCENARIO, 600, 1), TEXT_RESPONSE, row -> {
            double value = (Double) row.get(1);
            double limit = List.of(1.2, 2.0, 2.8).get(random.nextInt(3));
            double upper = List.of(3.5, 6.0).get(random.nextInt(2));
            row.set(1, value <= limit ? "<" + limit : value > upper ? ">" + upper : "" + value);
        });
        assertFitsWell(
                Samples.fit(table, Samples.SETTINGS.withResponse(ResponseSettings.of("Value")), SCENARIO), table);
    }

    @Test
    void aDetectBelowEveryLimitIsSimulatedWithoutOne() {
        ResultTable table = Samples.change(TABLE, TEXT_RESPONSE, row -> {
            boolean low = (Double) row.get(0) < 0.05;
            row.set(1, low ? "1.1" : (Boolean) row.get(2) ? "<1.2" : row.get(1).toString());
        });
        FittedModel model = Samples.fit(table, Samples.SETTINGS.withResponse(ResponseSettings.of("Value")), SCENARIO);
        assertEquals(
                0, compute(model, table, QUICK).checks().test().orElseThrow().failed());
    }

    /** Were each sample's pile left where its own refit puts it, the test would reject too few true models. */
    @Test
    void refittedSamplesHaveTheirPileWhereTheDataHaveTheirs() {
        DataSettings settings = Samples.SETTINGS.withCovariates(CovariateSettings.of(List.of(), List.of()));
        List<QqPoint> qq = compute(Samples.fit(TABLE, settings, SCENARIO), TABLE, QUICK)
                .checks()
                .qq();
        QqPoint inPile = qq.get(20);
        assertEquals(new QqPoint.Band(inPile.observed(), inPile.observed()), inPile.simultaneous());
        long pile = qq.stream().filter(point -> point.kind() == Censoring.BELOW).count();
        assertTrue(qq.get((int) pile + 6).pointwise().lower() > inPile.observed());
    }

    @Test
    void aWrongFamilyIsRejected() {
        ResultTable table = Samples.simulate(SCENARIO.withShapes(List.of(1.5)), 300, 1);
        FittedModel normal = Samples.fit(table, Samples.SETTINGS, Samples.scenario(Structures.TOBIT, Families.NORMAL));
        ModelChecks checks = compute(normal, table, QUICK).checks();
        assertEquals(1 / 40.0, checks.variables().get("envelope.pValue"));
        assertTrue(checks.qq().stream().anyMatch(QqPoint::outside));
        assertTrue(checks.sentences().get(0).startsWith("The envelope test rejects"));
    }

    @Test
    void onlyTheTrainingRowsAreRefittedInWhateverOrder() {
        List<List<Object>> reversed = new ArrayList<>(TABLE.rows());
        Collections.reverse(reversed);
        ResidualResult same = compute(MODEL, new ResultTable(TABLE.columns(), reversed), QUICK);
        assertTrue(same.checks().test().orElseThrow().refitted());
        assertEquals(List.of(), same.warnings());
        for (int rows : new int[] {1, 200}) {
            ResidualResult other = compute(MODEL, Samples.simulate(SCENARIO, rows, 2), QUICK);
            assertFalse(other.checks().test().orElseThrow().refitted());
            assertTrue(other.warnings().toString().contains("without refitting"));
        }
    }

    @Test
    void aDroppedRowKeepsItsPlaceAndIsCounted() {
        List<List<Object>> rows = new ArrayList<>(TABLE.rows());
        rows.add(3, Arrays.asList(null, 2.0, false, 1.2));
        rows.add(Arrays.asList(null, 2.0, false, 1.2));
        ResidualResult result = compute(MODEL, new ResultTable(TABLE.columns(), rows), QUICK);
        assertEquals(202, result.rows().size());
        assertArrayEquals(new Object[7], result.rows().cells(3));
        assertArrayEquals(new Object[7], result.rows().cells(201));
        assertEquals(
                compute(MODEL, TABLE, QUICK).rows().cells(3)[0], result.rows().cells(4)[0]);
        assertEquals("5", result.checks().points().get(3).key());
        assertEquals(1, result.warnings().size());
    }

    @Test
    void aWeightOfTwoIsADoubledRow() {
        List<Column> columns = new ArrayList<>(TABLE.columns());
        columns.add(Column.number("w"));
        ResultTable weighted = Samples.change(TABLE, columns, row -> row.add(2.0));
        ResultTable doubled = new ResultTable(
                TABLE.columns(),
                TABLE.rows().stream().flatMap(row -> List.of(row, row).stream()).toList());
        ResidualResult once =
                compute(Samples.fit(weighted, Samples.SETTINGS.withWeightColumn("w"), SCENARIO), weighted, QUICK);
        ResidualResult twice = compute(Samples.fit(doubled, Samples.SETTINGS, SCENARIO), doubled, QUICK);
        assertEquals(twice.checks().test(), once.checks().test());
        for (int k = 0; k < 400; k++) {
            QqPoint expected = twice.checks().qq().get(k);
            assertEquals(expected.observed(), once.checks().qq().get(k).observed(), 1e-5);
            assertEquals(expected.median(), once.checks().qq().get(k).median(), 1e-5);
            assertEquals(expected.kind(), once.checks().qq().get(k).kind());
            for (Diagnostic diagnostic : List.of(Diagnostic.COOK_DISTANCE, Diagnostic.LOCAL_INFLUENCE)) {
                assertEquals(twice.rows().of(diagnostic)[k], once.rows().of(diagnostic)[k / 2], 1e-5);
            }
        }
    }

    @Test
    void failedRefitsAreCounted() {
        ResultTable.Builder rows = ResultTable.builder(List.of(Column.number("y")));
        for (int i = 0; i < 30; i++) {
            rows.add(i < 3 ? 2.0 + i : 1);
        }
        DataSettings settings = DataSettings.of(
                ResponseSettings.of("y").withLimit(Limit.of(1)), CovariateSettings.of(List.of(), List.of()));
        FittedModel model = Samples.fit(rows.build(), settings, Samples.scenario(Structures.TWO_PART, Families.BS));
        ResidualResult result = compute(model, rows.build(), QUICK.withReplicates(199));
        EnvelopeTest test = result.checks().test().orElseThrow();
        assertTrue(test.failed() > 0);
        assertEquals(199, test.failed() + test.replicates());
        assertTrue(result.warnings().toString().contains(test.failed() + " of its 199"));
        assertEquals(
                27,
                result.checks().qq().stream()
                        .filter(point -> point.kind() == Censoring.BELOW)
                        .count());
    }

    @Test
    void aBoundaryModelIsCheckedToo() {
        ResultTable table = Samples.change(TABLE, TABLE.columns(), row -> {
            row.set(0, !(Boolean) row.get(2) && (Double) row.get(0) > 0.7 ? 1.0 : 0.0);
        });
        ResidualResult result = compute(Samples.fit(table, Samples.SETTINGS, SCENARIO), table, QUICK);
        assertTrue(result.warnings().toString().contains("boundary"));
        for (int row = 0; row < 200; row++) {
            assertNotNull(result.rows().cells(row)[2]);
        }
        assertEquals(
                1,
                Arrays.stream(result.rows().of(Diagnostic.LOCAL_INFLUENCE))
                        .map(d -> d * d)
                        .sum(),
                1e-6);
    }

    @Test
    void aLargeTableIsThinnedWithItsOutlierKeptAndThreadsChangeNothing() {
        List<List<Object>> rows =
                new ArrayList<>(Samples.simulate(SCENARIO, 20_000, 1).rows());
        rows.set(12_344, List.of(0.5, 60.0, false, 1.2));
        ResultTable table = new ResultTable(TABLE.columns(), rows);
        FittedModel model = Samples.fit(table, Samples.SETTINGS, SCENARIO);
        ResidualResult one = compute(model, table, QUICK.withReplicates(19));
        assertTrue(one.checks().thinned() && one.checks().points().size() <= 2600);
        assertEquals("12345", one.checks().mostInfluential().get(0).key());
        assertEquals(5, one.checks().mostInfluential().size());
        ResidualResult many = Residuals.compute(model, Samples.input(table), QUICK.withReplicates(19), Samples.MANY);
        assertEquals(one.checks(), many.checks());
        for (Diagnostic diagnostic : Diagnostic.values()) {
            assertArrayEquals(one.rows().of(diagnostic), many.rows().of(diagnostic));
        }
    }

    @Test
    void withoutAnEnvelopeThePlotHasNoBands() {
        ModelChecks checks = compute(MODEL, TABLE, QUICK.withEnvelope(false)).checks();
        assertTrue(checks.test().isEmpty());
        assertEquals(
                Arrays.asList(new Object[6]), checks.qqTable().rows().get(0).subList(4, 10));
        assertEquals(
                Arrays.asList(null, 0L, 0L, false), checks.testTable().rows().get(0));
        assertEquals(200, checks.pointTable().rows().size());
    }

    @Test
    void badInputIsRefused() {
        Samples.assertRefused(
                "\"x\"", () -> Residuals.check(MODEL.settings(), TABLE.columns().subList(1, 4)));
        Samples.assertRefused("replicates", () -> QUICK.withReplicates(1));
        Samples.assertRefused("level", () -> QUICK.withLevel(95));
        ResultTable negative = Samples.change(TABLE, TABLE.columns(), row -> row.set(1, -1.0));
        Samples.assertRefused("above 0", () -> compute(MODEL, negative, QUICK));
    }

    @Test
    void cancels() {
        ResidualSettings slow = QUICK.withReplicates(20_000);
        Samples.assertCancels(
                "Simulating", (Monitor monitor) -> Residuals.compute(MODEL, Samples.input(TABLE), slow, monitor));
    }
}
