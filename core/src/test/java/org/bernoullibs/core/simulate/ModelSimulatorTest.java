package org.bernoullibs.core.simulate;

import static org.bernoullibs.core.simulate.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.core.table.RowCursor;
import org.junit.jupiter.api.Test;

class ModelSimulatorTest {
    private static final Scenario SCENARIO = Samples.scenario(Structures.MIXTURE, Families.BS);
    private static final ResultTable TABLE = Samples.simulate(SCENARIO, 4000, 1);
    private static final FittedModel MODEL = Samples.fit(TABLE, Samples.SETTINGS, SCENARIO);
    private static final List<Column> X = List.of(Column.number("x"));

    private static ResultTable apply(ModelSimulator simulator, ResultTable table) {
        ResultTable.Builder result = ResultTable.builder(simulator.columns());
        try (RowCursor cursor = Samples.input(table).open(simulator.neededColumns())) {
            for (long index = 0; cursor.next(); index++) {
                result.add(simulator.apply(cursor, index));
            }
        }
        return result.build();
    }

    /** The covariates were drawn under the same default seed, and must not leak into the responses. */
    @Test
    void refittingTheOutputRecoversTheModel() {
        ResultTable simulated = apply(ModelSimulator.of(MODEL, ModelSimulateSettings.DEFAULT, TABLE.columns()), TABLE);
        ResultTable.Builder table = ResultTable.builder(TABLE.columns());
        for (int i = 0; i < TABLE.rows().size(); i++) {
            List<Object> row = simulated.rows().get(i);
            table.add(TABLE.cell(i, "x"), row.get(0), row.get(1), row.get(2));
        }
        List<Coefficient> again = Samples.fit(table.build(), Samples.SETTINGS, SCENARIO)
                .estimate()
                .coefficients();
        for (int j = 0; j < again.size(); j++) {
            Coefficient original = MODEL.estimate().coefficients().get(j);
            assertEquals(original.value(), again.get(j).value(), 4 * original.se());
        }
    }

    @Test
    void rowsWithoutCovariatesAreCountedAndTheOnlyLimitIsUsedAloud() {
        ModelSimulator simulator = ModelSimulator.of(MODEL, ModelSimulateSettings.DEFAULT.withTruth(true), X);
        ResultTable result =
                apply(simulator, ResultTable.builder(X).add(0.5).add(Double.NaN).build());
        assertEquals(1.2, result.cell(0, "Simulated limit"));
        assertEquals(Arrays.asList(new Object[5]), result.rows().get(1));
        assertEquals(
                List.of(
                        "No limit was given, so the only one in the model's data was used: 1.2.",
                        "Nothing was simulated for 1 row with a missing value in \"x\"."),
                simulator.warnings());
    }

    @Test
    void theUsersLimitOverrulesTheTextOfTheResponse() {
        List<Column> columns = List.of(Column.number("x"), Column.text("Value"), Column.bool("f"), Column.number("L"));
        ResultTable table = Samples.change(TABLE, columns, row -> {
            row.set(
                    1,
                    (Boolean) row.get(2)
                            ? ((Double) row.get(0) < 0.5 ? "<1.2" : "<1.3")
                            : row.get(1).toString());
            row.set(3, 3.0);
        });
        FittedModel model = Samples.fit(
                table,
                Samples.SETTINGS.withResponse(ResponseSettings.of("Value").withLimit(Limit.NONE)),
                SCENARIO);
        ModelSimulateSettings settings = ModelSimulateSettings.DEFAULT;
        assertRefused("2 different limits", () -> ModelSimulator.of(model, settings, columns));
        for (ModelSimulateSettings chosen : List.of(settings.withLimit(3), settings.withLimitColumn("L"))) {
            assertTrue(apply(ModelSimulator.of(model, chosen, columns), table).rows().stream()
                    .allMatch(row -> row.get(2).equals(3.0) && (Double) row.get(0) >= 3));
        }
    }

    @Test
    void badInputIsRefused() {
        ModelSimulateSettings settings = ModelSimulateSettings.DEFAULT;
        assertRefused("\"x\"", () -> ModelSimulator.check(MODEL.settings(), settings, List.of()));
        assertRefused("\"L\"", () -> ModelSimulator.check(MODEL.settings(), settings.withLimitColumn("L"), X));
        assertRefused("positive", () -> ModelSimulator.of(MODEL, settings.withLimit(0), X));
        ModelSimulator simulator = ModelSimulator.of(MODEL, settings.withLimitColumn("x"), X);
        assertRefused(
                "row 2",
                () -> apply(simulator, ResultTable.builder(X).add(1).add(-1).build()));
    }

    @Test
    void aTakenNameGetsANumber() {
        List<Column> input = List.of(Column.number("Simulated value"), Column.number("Simulated value (#1)"));
        assertEquals(
                Column.number("Simulated value (#2)"),
                ModelSimulator.outputColumns(ModelSimulateSettings.DEFAULT, input)
                        .get(0));
    }
}
