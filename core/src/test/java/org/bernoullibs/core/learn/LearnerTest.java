package org.bernoullibs.core.learn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.structure.Structure;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.core.table.Table;
import org.junit.jupiter.api.Test;

class LearnerTest {
    private static final DataSettings DATA = Tables.settings(List.of("dose"), List.of("site"));

    private static LearnSettings settings(DataSettings data, Structure structure) {
        return LearnSettings.of(data).withSpec(new ModelSpec(structure, Families.LOGNORMAL, false));
    }

    private static LearnResult learn(Table table, LearnSettings settings) {
        return Learner.learn(table, settings, Tables.SILENT);
    }

    private static Tables.Rows separated() {
        Tables.Rows table = Tables.simulated(300, 0.4, 1);
        table.rows().stream().filter(row -> row[2].equals("b")).forEach(row -> row[0] = 0.6 + (double) row[0]);
        return table;
    }

    @Test
    void haitiGivesThePapersFit() {
        LearnResult result = learn(Tables.haiti(), LearnSettings.of(Tables.haitiSettings()));
        ResultTable statistics = ModelTables.statistics(result.model());
        assertEquals(1085.32, (double) statistics.cell(0, "AIC (log scale)"), 0.005);
        assertEquals(999.38, (double) statistics.cell(0, "AIC"), 0.005);
        assertEquals(86L, statistics.cell(0, "Non-detects"));
        assertEquals(1.208, (double) ModelTables.coefficients(result.model()).cell(8, "Coeff."), 0.0005);
        assertEquals(List.of(), result.warnings());
        assertEquals(List.of(), result.testTable().rows());
        assertTrue(result.sentences().toString().contains("(95% interval 1.002 to 1.76)"));
        assertTrue(
                result.sentences()
                        .contains(
                                "The odds of being a responder are 2.09 times as high (95% interval 1.2 to 3.64) where \"EZ\" is higher by 1, other covariates being equal."),
                result.sentences()::toString);
    }

    @Test
    void tobitKeepsRowsThatLackOnlyALogitCovariate() {
        Tables.Rows table = Tables.simulated(120, 0.4, 2);
        table.rows().subList(0, 20).forEach(row -> row[2] = null);
        assertEquals(
                100,
                learn(table, settings(DATA, Structures.MIXTURE)).model().data().rowsUsed());
        FittedModel tobit = learn(table, settings(DATA, Structures.TOBIT)).model();
        assertEquals(120, tobit.data().rowsUsed());
        assertEquals(List.of(), tobit.settings().covariates().logit());
        settings(DATA, Structures.TOBIT).check(table.columns().subList(0, 2));
    }

    @Test
    void onlyTheHurdleSaysThatLimitsWereInferred() {
        Tables.Rows table = Tables.of(Column.text("y"));
        Tables.simulated(150, 0.4, 3)
                .rows()
                .forEach(row -> table.add(row[0].equals(Tables.LIMIT) ? "<0.5" : row[0].toString()));
        DataSettings data = DataSettings.of(ResponseSettings.of("y"), CovariateSettings.NONE);
        assertTrue(learn(table, settings(data, Structures.HURDLE))
                .model()
                .warnings()
                .toString()
                .contains("needs a limit for the detects"));
        assertEquals(
                List.of(), learn(table, settings(data, Structures.TWO_PART)).warnings());
        DataSettings limited = data.withResponse(data.response().withLimit(Limit.of(0.5)));
        assertEquals(
                List.of(), learn(table, settings(limited, Structures.HURDLE)).warnings());
    }

    @Test
    void boundaryIsToldAndFailsOnRequest() {
        LearnSettings settings = settings(DATA, Structures.MIXTURE);
        LearnResult result = learn(separated(), settings);
        ResultTable coefficients = ModelTables.coefficients(result.model());
        assertEquals("site=b", coefficients.cell(4, "Variable"));
        assertTrue(((String) coefficients.cell(4, "Note")).startsWith("boundary"));
        List.of("Std. Err.", "z-score", "P>|z|", "Ratio")
                .forEach(column -> assertNull(coefficients.cell(4, column), column));
        assertNotNull(coefficients.cell(1, "P>|z|"));
        assertNull(ModelTables.covariance(result.model()).cell(4, "Covariance"));
        String words = String.join(" ", result.sentences());
        assertTrue(words.contains("on a boundary") && words.contains("\"site=b\" (logit)"), words);
        assertFalse(words.contains("converged") || words.contains("is \"b\" and not"), words);

        String message = assertThrows(InputException.class, () -> learn(separated(), settings.withFailOnBoundary(true)))
                .getMessage();
        assertTrue(message.contains(result.model().estimate().warnings().get(0)), message);
    }

    @Test
    void penaltyIsLabelledEverywhere() {
        LearnResult result = learn(
                separated(),
                LearnSettings.of(DATA)
                        .withSpec(new ModelSpec(Structures.MIXTURE, Families.BS, true))
                        .withTermTests(true));
        assertEquals(true, ModelTables.statistics(result.model()).cell(0, "Penalized"));
        assertEquals("penalized", ModelTables.coefficients(result.model()).cell(4, "Note"));
        assertTrue(result.tests().stream().allMatch(test -> test.note().contains("penalized")));
        assertTrue(result.sentences().get(1).contains("penalty"));
    }

    @Test
    void aliasedTermHasANoteAndNoNumbers() {
        Tables.Rows table = Tables.simulated(200, 0.4, 4);
        table.rows().forEach(row -> row[3] = 7.0);
        LearnResult result = learn(
                table,
                settings(Tables.settings(List.of("dose", "age"), List.of()), Structures.TWO_PART)
                        .withTermTests(true));
        List<Object> row = ModelTables.coefficients(result.model()).rows().get(2);
        assertTrue(row.subList(2, row.size() - 1).stream().allMatch(cell -> cell == null), row::toString);
        assertTrue(row.get(row.size() - 1).toString().startsWith("aliased"));
        assertTrue(result.sentences().toString().contains("no estimate for \"age\""));
        assertNull(result.testTable().cell(1, "p-value"));
    }

    @Test
    void testsCompareTheRightFits() {
        Tables.Rows table = Tables.simulated(300, 0, 5);
        LearnSettings settings = settings(DATA, Structures.MIXTURE);
        LearnResult result = learn(
                table, settings.withTermTests(true).withPointMassTest(true).withReplicates(39));
        ResultTable tests = result.testTable();
        assertEquals(3, tests.rows().size());
        assertEquals(List.of("term", "logit", "site"), tests.rows().get(1).subList(0, 3));
        assertEquals(2L, tests.cell(1, "df"));
        double withoutSite = logLik(learn(table, settings.withData(Tables.settings(List.of("dose"), List.of()))));
        assertEquals(2 * (logLik(result) - withoutSite), (double) tests.cell(1, "LR statistic"), 1e-5);
        assertEquals(
                2 * (logLik(result) - logLik(learn(table, settings(DATA, Structures.TOBIT)))),
                (double) tests.cell(2, "LR statistic"),
                1e-5);
        assertEquals(1.0 / 40, tests.cell(2, "p-value"));
        assertNull(tests.cell(2, "df"));
        assertTrue(result.sentences().get(result.sentences().size() - 1).contains("speaks for non-responders"));
    }

    private static double logLik(LearnResult result) {
        return result.model().estimate().statistics().logLik();
    }

    @Test
    void clusterColumnMeansClusterRobustErrors() {
        LearnResult result = learn(
                Tables.simulated(300, 0, 6),
                settings(DATA.withClusterColumn("age"), Structures.MIXTURE).withTermTests(true));
        assertEquals("cluster", ModelTables.variables(result.model()).get("fit.standardErrors"));
        assertTrue(result.warnings().toString().contains("ignore the clusters"));
    }

    @Test
    void limitWithoutALogarithmIsRefusedBeforeReading() {
        LearnSettings settings =
                LearnSettings.of(DATA.withResponse(DATA.response().withLimit(Limit.of(0))));
        List<Column> columns = Tables.simulated(0, 0, 0).columns();
        assertTrue(assertThrows(InputException.class, () -> settings.check(columns))
                .getMessage()
                .contains("limit above 0"));
        settings.withSpec(new ModelSpec(Structures.TOBIT, Families.NORMAL, false))
                .check(columns);
    }

    @Test
    void cancellingDuringATestIsNoWarning() {
        Monitor monitor = new Monitor() {
            private volatile boolean testing;

            @Override
            public int threads() {
                return 1;
            }

            @Override
            public void progress(double fraction, String activity) {
                testing |= fraction > 0.3;
            }

            @Override
            public boolean isCancelled() {
                return testing;
            }
        };
        LearnSettings settings = LearnSettings.of(DATA).withPointMassTest(true).withReplicates(99);
        assertThrows(CancellationException.class, () -> Learner.learn(Tables.simulated(100, 0, 7), settings, monitor));
    }
}
