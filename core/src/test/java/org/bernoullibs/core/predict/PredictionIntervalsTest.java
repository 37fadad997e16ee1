package org.bernoullibs.core.predict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.family.Normal;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.learn.Learner;
import org.bernoullibs.core.learn.Models;
import org.bernoullibs.core.learn.Tables;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PredictionIntervalsTest {
    private static final double Z = 1.959963984540054;
    private static final PredictSettings INTERVALS = Scoring.ALL.withIntervals(true);
    private static final Tables.Rows SUBJECT = Scoring.subjects().add("b", 0.5);
    private static final ModelSpec LOGNORMAL = new ModelSpec(Structures.MIXTURE, Families.LOGNORMAL, false);

    static List<ModelSpec> specs() {
        return Models.specs();
    }

    @Test
    void simpleCasesAgreeWithTheFormulas() {
        Scoring scoring = Scoring.of(Models.of(Structures.MIXTURE, Families.BS), INTERVALS, SUBJECT);
        double muError = 0.1 * Math.sqrt(1 + 0.25 - 0.5);
        assertEquals(Math.exp(0.7 - Z * muError), scoring.get("responderMedianLower"), 1e-8);
        assertEquals(Math.exp(0.7 + Z * muError), scoring.get("responderMedianUpper"), 1e-8);
        assertEquals(1 / (1 + Math.exp(-1.4 + Z * 0.1)), scoring.get("pResponderLower"), 1e-12);
        Scoring narrow = Scoring.of(Models.of(Structures.MIXTURE, Families.BS), INTERVALS.withLevel(0.5), SUBJECT);
        assertEquals(1 / (1 + Math.exp(-1.4 - 0.6744897501960817 * 0.1)), narrow.get("pResponderUpper"), 1e-12);
    }

    /** Here the gradient is taken over every parameter, by moving it in a whole model. */
    @ParameterizedTest
    @MethodSource("specs")
    void everyModelAgreesWithThePlainDeltaMethod(ModelSpec spec) {
        FittedModel model = Models.of(spec, Models.parameters(spec));
        Scoring scoring = Scoring.of(model, INTERVALS, SUBJECT);
        assertEquals(List.of(), scoring.warnings());
        for (Prediction prediction : Prediction.values()) {
            String key = prediction.key();
            boolean share = prediction == Prediction.P_RESPONDER
                    || (prediction == Prediction.P_DETECT && !spec.structure().hidesResponders());
            DoubleUnaryOperator ofProbability = share ? p -> Math.log(p / (1 - p)) : Normal::quantile;
            DoubleUnaryOperator link = key.startsWith("p") ? ofProbability : spec.family()::toWorking;
            double centre = link.applyAsDouble(scoring.get(key));
            if (Double.isInfinite(centre)) {
                assertEquals(scoring.get(key), scoring.get(key + "Lower"), key + " is fixed by the structure");
                assertEquals(scoring.get(key), scoring.get(key + "Upper"), key + " is fixed by the structure");
            } else if (prediction != Prediction.QUANTILE) {
                double reach = Z * standardError(model, key, link);
                double cap = prediction == Prediction.MEAN_GIVEN_NON_DETECT
                        ? link.applyAsDouble(Tables.LIMIT)
                        : Double.MAX_VALUE;
                assertEquals(centre - reach, link.applyAsDouble(scoring.get(key + "Lower")), 1e-5, key);
                assertEquals(Math.min(cap, centre + reach), link.applyAsDouble(scoring.get(key + "Upper")), 1e-5, key);
            }
        }
        for (String end : List.of("Lower", "Upper")) {
            Scoring there = Scoring.of(model, INTERVALS.withThreshold(scoring.get("quantile" + end)), SUBJECT);
            assertEquals(0.1, there.get("pAbove" + end), 1e-6, "the quantile's interval inverts the probability's");
        }
    }

    private static double standardError(FittedModel model, String key, DoubleUnaryOperator link) {
        ModelSpec spec = model.estimate().spec();
        double[] gradient = new double[Models.parameters(spec).length];
        for (int i = 0; i < gradient.length; i++) {
            for (double step : new double[] {-2e-4, 2e-4}) {
                double[] moved = Models.parameters(spec);
                moved[i] += step;
                gradient[i] += link.applyAsDouble(Scoring.of(Models.of(spec, moved), Scoring.ALL, SUBJECT)
                                .get(key))
                        / (2 * step);
            }
        }
        double variance = 0;
        for (int i = 0; i < gradient.length; i++) {
            for (int j = 0; j < gradient.length; j++) {
                variance += gradient[i] * model.estimate().covariance()[i][j] * gradient[j];
            }
        }
        return Math.sqrt(variance);
    }

    @Test
    void farTailKeepsAUsefulInterval() {
        Scoring scoring = Scoring.of(
                Models.of(Structures.MIXTURE, Families.WEIBULL),
                INTERVALS.withThreshold(7).withQuantile(1 - 1e-12),
                SUBJECT);
        assertTrue(scoring.get("pAbove") < 1e-3 && scoring.get("pAboveUpper") < 0.3, scoring::toString);
        assertEquals(List.of(), scoring.warnings());
    }

    /** The share of non-responders is 19.8%, with an interval from 16.9% to 23.1%. */
    @Test
    void quantileAtZeroIsCertainOnlyWhereTheShareOfNonRespondersIs() {
        FittedModel model = Models.of(Structures.MIXTURE, Families.BS);
        Scoring deep = Scoring.of(model, INTERVALS.withQuantile(0.1), SUBJECT);
        assertEquals(
                List.of(0.0, 0.0, 0.0),
                List.of(deep.get("quantileLower"), deep.get("quantile"), deep.get("quantileUpper")));
        Scoring inside = Scoring.of(model, INTERVALS.withQuantile(0.19), SUBJECT);
        assertEquals(0, inside.get("quantile"));
        assertTrue(inside.get("quantileUpper") > 0.3);
        Scoring outside = Scoring.of(model, INTERVALS.withQuantile(0.21), SUBJECT);
        assertTrue(outside.get("quantile") > 0.3);
        assertEquals(0, outside.get("quantileLower"));
    }

    @ParameterizedTest
    @MethodSource("specs")
    void intervalsHoldTheirPredictionsFarFromTheData(ModelSpec spec) {
        Tables.Rows table = Scoring.subjects();
        for (double dose : new double[] {-1e6, -900, -40, -6, -1, 3, 9, 40, 900, 1e6}) {
            table.add("a", dose);
        }
        for (double q : new double[] {1e-6, 0.4, 0.5, 0.9999}) {
            for (Map<String, Double> row : Scoring.of(
                            Models.of(spec, Models.parameters(spec)), INTERVALS.withQuantile(q), table)
                    .rows()) {
                for (Prediction prediction : Prediction.values()) {
                    Double value = row.get(prediction.key());
                    Double lower = row.get(prediction.key() + "Lower");
                    Double upper = row.get(prediction.key() + "Upper");
                    assertTrue(lower == null || lower <= value, row::toString);
                    assertTrue(upper == null || upper >= value, row::toString);
                }
                row.forEach((key, cell) -> assertTrue(
                        cell == null || (key.startsWith("p") ? cell >= 0 && cell <= 1 : Double.isFinite(cell)),
                        row::toString));
            }
        }
    }

    @Test
    void intervalsCoverTheTruth() {
        int samples = 300;
        PredictSettings settings = INTERVALS.withQuantile(0.5).withThreshold(3);
        Map<String, Double> truth = Scoring.of(Models.of(LOGNORMAL, 0.3, 0.8, 0.4, 1, 0.7), settings, SUBJECT)
                .rows()
                .get(0);
        Map<String, Integer> covered = new HashMap<>();
        for (int seed = 0; seed < samples; seed++) {
            FittedModel model = fit(Tables.simulated(400, 0.4, 7919L * seed), List.of("dose"), List.of("site"));
            Scoring scoring = Scoring.of(model, settings, SUBJECT);
            for (Prediction prediction : Prediction.values()) {
                String key = prediction.key();
                Double lower = scoring.get(key + "Lower");
                boolean holds =
                        lower != null && lower <= truth.get(key) && truth.get(key) <= scoring.get(key + "Upper");
                covered.merge(key, holds ? 1 : 0, Integer::sum);
            }
        }
        // Three Monte Carlo standard errors.
        covered.forEach((key, count) -> assertEquals(0.95, (double) count / samples, 0.038, key));
    }

    @Test
    void separatedGroupLosesOnlyTheIntervalsThatRunAway() {
        Tables.Rows data = Tables.simulated(300, 0.4, 1);
        data.rows().stream().filter(row -> row[2].equals("b")).forEach(row -> row[0] = 0.6 + (double) row[0]);
        FittedModel model = fit(data, List.of("dose"), List.of("site"));
        assertEquals(Status.BOUNDARY, model.estimate().statistics().status());
        Scoring scoring =
                Scoring.of(model, INTERVALS, Scoring.subjects().add("b", 0.5).add("a", 0.5));
        assertEquals(1, scoring.get("pResponder"), 1e-4);
        assertNull(scoring.get("pResponderLower"));
        assertNotNull(scoring.get("responderMedianLower"));
        assertNotNull(scoring.get("meanLower"));
        scoring.rows().get(1).forEach((key, cell) -> assertNotNull(cell, key));
        assertEquals(2, scoring.warnings().size());
        assertTrue(scoring.warnings().get(1).startsWith("Some confidence intervals are missing for 1 row (row 1)"));
    }

    @Test
    void rowOutsideAnAliasedDesignIsWarnedOf() {
        Tables.Rows data = Tables.simulated(300, 0.4, 2);
        data.rows().forEach(row -> row[3] = 1000 * (double) row[1] + 5);
        Tables.Rows rows = Tables.of(Column.number("dose"), Column.number("age"))
                .add(0.25, 255.0)
                .add(0.25, 300.0);
        Scoring aliased = Scoring.of(fit(data, List.of("dose", "age"), List.of()), INTERVALS, rows);
        Scoring plain = Scoring.of(fit(data, List.of("dose"), List.of()), INTERVALS, rows);
        plain.rows().get(0).forEach((key, value) -> assertEquals(value, aliased.get(key), 1e-5, key));
        assertNull(aliased.rows().get(1).get("meanLower"));
        assertNotNull(aliased.rows().get(1).get("pResponderLower"));
        assertTrue(
                aliased.warnings().get(0).startsWith("The model cannot estimate 1 row (row 2)"),
                aliased.warnings()::toString);
    }

    @Test
    void theAliasedDesignIsJudgedAlikeInAnyUnitOfTheResponse() {
        for (double unit : new double[] {1e-9, 1, 1e12}) {
            Tables.Rows data = Tables.simulated(300, 0.4, 2);
            for (Object[] row : data.rows()) {
                row[0] = unit * (double) row[0];
                row[3] = 1000 * (double) row[1] + 5;
            }
            DataSettings columns = Tables.settings(List.of("dose", "age"), List.of())
                    .withResponse(ResponseSettings.of("y").withLimit(Limit.of(unit * Tables.LIMIT)));
            LearnSettings settings =
                    LearnSettings.of(columns).withSpec(new ModelSpec(Structures.TOBIT, Families.NORMAL, false));
            Tables.Rows rows = Tables.of(Column.number("dose"), Column.number("age"))
                    .add(0.25, 255.0)
                    .add(0.25, 300.0);
            List<String> warnings = Scoring.of(
                            Learner.learn(data, settings, Tables.SILENT).model(), INTERVALS, rows)
                    .warnings();
            assertTrue(warnings.get(0).startsWith("The model cannot estimate 1 row (row 2)"), unit + ": " + warnings);
        }
    }

    private static FittedModel fit(Tables.Rows data, List<String> continuous, List<String> logit) {
        return Learner.learn(
                        data,
                        LearnSettings.of(Tables.settings(continuous, logit)).withSpec(LOGNORMAL),
                        Tables.SILENT)
                .model();
    }
}
