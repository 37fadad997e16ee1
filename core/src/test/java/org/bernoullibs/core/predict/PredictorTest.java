package org.bernoullibs.core.predict;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.learn.Learner;
import org.bernoullibs.core.learn.Models;
import org.bernoullibs.core.learn.Tables;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.Parallel;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class PredictorTest {
    private static final FittedModel MODEL = Models.of(Structures.MIXTURE, Families.BS);
    private static final Tables.Rows SUBJECT = Scoring.subjects().add("a", 0.0);

    @Test
    void pointsThatGroupedThousandsInTheFitDoSoInNewRows() {
        Tables.Rows german = Tables.of(Column.text("y"), Column.text("grams"));
        german.add("1,5", "2.500")
                .add("2,5", "3.100")
                .add("2,25", "3.400")
                .add("4,5", "3.900")
                .add("<0,5", "950");
        LearnSettings settings = LearnSettings.of(Tables.settings(List.of("grams"), List.of()))
                .withSpec(new ModelSpec(Structures.TOBIT, Families.LOGNORMAL, false));
        FittedModel model = Learner.learn(german, settings, Tables.SILENT).model();
        assertEquals(
                Scoring.of(
                                model,
                                PredictSettings.DEFAULT,
                                Tables.of(Column.number("grams")).add(3250.0))
                        .rows(),
                Scoring.of(
                                model,
                                PredictSettings.DEFAULT,
                                Tables.of(Column.text("grams")).add("3.250"))
                        .rows());
    }

    @Test
    void columnsAndKeysStayAsReleased() {
        Predictor predictor = Predictor.of(MODEL, Scoring.ALL, SUBJECT.columns());
        assertEquals(
                List.of(
                        "P(responder)",
                        "P(detect)",
                        "P(non-responder given non-detect)",
                        "Median (responders only)",
                        "Mean (responders only)",
                        "Mean (all subjects)",
                        "Mean given non-detect (all subjects)",
                        "Quantile (all subjects)",
                        "P(above threshold) (all subjects)"),
                predictor.columns().stream().map(Column::name).toList());
        assertEquals(
                List.of(
                        "pResponder",
                        "pDetect",
                        "pNonResponderGivenNonDetect",
                        "responderMedian",
                        "responderMean",
                        "mean",
                        "meanGivenNonDetect",
                        "quantile",
                        "pAbove"),
                predictor.keys());
    }

    @Test
    void nameInUseGetsANumber() {
        PredictSettings settings = PredictSettings.DEFAULT
                .withPredictions(Set.of(Prediction.P_DETECT))
                .withIntervals(true)
                .withSuffix(" A");
        assertEquals(
                List.of(
                        Column.number("P(detect) A (#2)"),
                        Column.number("P(detect) CI lower A"),
                        Column.number("P(detect) CI upper A")),
                Predictor.outputColumns(
                        settings, List.of(Column.text("P(detect) A"), Column.text("P(detect) A (#1)"))));
    }

    @Test
    void missingCovariateAndUnseenCategoryGiveMissingPredictions() {
        Tables.Rows table =
                Scoring.subjects().add("a", 0.0).add("a", null).add("c", 0.0).add("d", 0.0);
        Scoring scoring = Scoring.of(MODEL, Scoring.ALL, table);
        assertTrue(scoring.rows().get(0).values().stream().allMatch(Objects::nonNull));
        assertTrue(scoring.rows().stream()
                .skip(1)
                .flatMap(row -> row.values().stream())
                .allMatch(Objects::isNull));
        assertEquals(
                List.of(
                        "Predictions are missing for 1 row (column \"dose\", row 2) with a missing covariate.",
                        "Predictions are missing for 2 rows (first: \"c\" in column \"site\", row 3) with a category that the model was not fitted to."),
                scoring.warnings());
        assertRefused(
                "\"c\" in column \"site\", row 3", () -> Scoring.of(MODEL, Scoring.ALL.withFailOnUnseen(true), table));
    }

    @Test
    void limitComesFromTheSettingsThenTheTableThenTheTrainingData() {
        FittedModel several = Models.withData(
                MODEL, data -> data.withResponse(data.response().withLimit(Limit.column("lod"))), 0.5, 1.0);
        Tables.Rows table = Tables.of(
                        Column.text("site"),
                        Column.number("dose"),
                        Column.number("lod"),
                        Column.text("y"),
                        Column.text("new"))
                .add("a", 0.0, 2.0, "7", "3")
                .add("a", 0.0, 2.0, "<4", "3");
        assertDetects(Scoring.of(several, Scoring.ALL, table), 2, 4);
        assertDetects(Scoring.of(several, Scoring.ALL.withLimitColumn("new"), table), 3, 3);
        assertDetects(Scoring.of(several, Scoring.ALL.withLimit(5), table), 5, 5);
        assertDetects(Scoring.of(MODEL, Scoring.ALL, SUBJECT), Tables.LIMIT);
        assertDetects(Scoring.of(Models.withData(several, data -> data, 0.7), Scoring.ALL, SUBJECT), 0.7);
    }

    private static void assertDetects(Scoring scoring, double... limits) {
        for (int i = 0; i < limits.length; i++) {
            double above = Scoring.of(MODEL, Scoring.ALL.withThreshold(limits[i]), SUBJECT)
                    .get("pAbove");
            assertEquals(above, scoring.rows().get(i).get("pDetect"), 1e-15);
        }
    }

    @Test
    void unknownLimitLeavesOutOnlyWhatNeedsIt() {
        for (ModelSpec spec : Models.specs()) {
            FittedModel model = Models.withData(
                    Models.of(spec, Models.parameters(spec)),
                    data -> data.withResponse(data.response().withLimit(Limit.NONE)),
                    0.5,
                    1.0);
            Scoring scoring = Scoring.of(
                    model,
                    Scoring.ALL.withIntervals(true),
                    Scoring.subjects().add("a", 0.0).add("b", 1.0));
            List<String> missing =
                    switch (spec.structure().id()) {
                        case "mixture" -> List.of("pDetect", "pNonResponderGivenNonDetect", "meanGivenNonDetect");
                        case "tobit" -> List.of("pDetect", "meanGivenNonDetect");
                        case "hurdle" -> List.of("responderMedian", "responderMean", "mean", "quantile", "pAbove");
                        default -> List.of();
                    };
            scoring.rows()
                    .get(0)
                    .forEach((key, cell) -> assertEquals(
                            missing.contains(key.replaceAll("Lower|Upper", "")),
                            cell == null,
                            spec.label() + " " + key));
            assertEquals(missing.isEmpty() ? 0 : 1, scoring.warnings().size(), spec.label());
            scoring.warnings()
                    .forEach(warning -> assertTrue(warning.contains("need a detection limit are missing for 2 rows")));
        }
    }

    @Test
    void momentThatDoesNotExistIsMissingWithAWarning() {
        FittedModel heavy =
                Models.of(new ModelSpec(Structures.MIXTURE, Families.LOGLOGISTIC, false), 0.3, 0.8, 0.4, 1, 1.0);
        Scoring scoring = Scoring.of(heavy, Scoring.ALL, SUBJECT);
        assertNull(scoring.get("mean"));
        assertNull(scoring.get("responderMean"));
        assertNotNull(scoring.get("meanGivenNonDetect"));
        assertEquals(1, scoring.warnings().size());
        assertTrue(scoring.warnings().get(0).contains("has no mean"));
        assertEquals(
                List.of(),
                Scoring.of(heavy, Scoring.ALL.withPredictions(Set.of(Prediction.QUANTILE)), SUBJECT)
                        .warnings());
        assertNull(Scoring.of(Models.of(Structures.TOBIT, Families.t(1)), Scoring.ALL, SUBJECT)
                .get("meanGivenNonDetect"));
    }

    @Test
    void overflowIsMissingWithAWarning() {
        Scoring scoring =
                Scoring.of(MODEL, PredictSettings.DEFAULT, Scoring.subjects().add("a", 5000.0));
        assertNull(scoring.get("mean"));
        assertTrue(scoring.warnings().get(0).contains("too extreme"));
    }

    @Test
    void tobitNeedsNoLogitCovariate() {
        Scoring scoring = Scoring.of(
                Models.of(Structures.TOBIT, Families.BS),
                Scoring.ALL,
                Tables.of(Column.integer("dose")).add(1));
        assertEquals(Math.exp(1.1), scoring.get("responderMedian"), 1e-12);
    }

    @Test
    void badSettingsAreRefused() {
        List<Column> columns = SUBJECT.columns();
        assertRefused("\"dose\"", () -> Predictor.check(MODEL.settings(), Scoring.ALL, columns.subList(0, 1)));
        assertRefused("\"lod\"", () -> Predictor.check(MODEL.settings(), Scoring.ALL.withLimitColumn("lod"), columns));
        assertRefused(
                "needs a threshold",
                () -> Predictor.check(
                        MODEL.settings(),
                        PredictSettings.DEFAULT.withPredictions(Set.of(Prediction.P_ABOVE)),
                        columns));
        assertRefused("above 0", () -> Predictor.of(MODEL, Scoring.ALL.withLimit(0), columns));
        assertRefused("limit of row 1 is 0", () -> Scoring.of(MODEL, Scoring.ALL.withLimitColumn("dose"), SUBJECT));
        assertRefused("at least one", () -> Scoring.ALL.withPredictions(Set.of()));
        assertRefused("between 0 and 1", () -> Scoring.ALL.withQuantile(90));
        assertRefused("between 0 and 1", () -> Scoring.ALL.withLevel(Double.NaN));
        assertRefused("finite", () -> Scoring.ALL.withThreshold(Double.NaN));
        assertRefused("not both", () -> Scoring.ALL.withLimit(1).withLimitColumn("lod"));
    }

    @Test
    void threadsShareOnePredictor() {
        Tables.Rows table = Tables.simulated(600, 0, 3);
        PredictSettings settings = Scoring.ALL.withIntervals(true);
        Predictor alone = Predictor.of(MODEL, settings, table.columns());
        Object[] expected = Tables.apply(alone, table, alone.neededColumns()).toArray();
        Predictor shared = Predictor.of(MODEL, settings, table.columns());
        Parallel.forEach(
                4,
                Monitor.silent(4),
                task -> assertArrayEquals(
                        expected,
                        Tables.apply(shared, table, shared.neededColumns()).toArray()));
        assertEquals(
                alone.warnings().get(0).replace("200 rows", "800 rows"),
                shared.warnings().get(0));
    }

    private static void assertRefused(String words, Executable action) {
        String message = assertThrows(InputException.class, action).getMessage();
        assertTrue(message.contains(words), message);
    }
}
