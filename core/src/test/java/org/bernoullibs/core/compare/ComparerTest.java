package org.bernoullibs.core.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.learn.Learner;
import org.bernoullibs.core.learn.Tables;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.ModelJson;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.residual.ResidualResult;
import org.bernoullibs.core.residual.ResidualSettings;
import org.bernoullibs.core.residual.Residuals;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Table;
import org.junit.jupiter.api.Test;

class ComparerTest {
    private static final CompareSettings SMALL = CompareSettings.of(Tables.settings(List.of("dose"), List.of("site")))
            .withStructures(List.of(Structures.TOBIT, Structures.MIXTURE))
            .withFamilies(List.of(Families.LOGNORMAL, Families.NORMAL));

    private static Comparison compare(Table table, CompareSettings settings) {
        return Comparer.compare(table, settings, Tables.SILENT);
    }

    @Test
    void aSelectedTobitModelKnowsItsOwnRows() {
        Table table = Tables.simulated(300, 40, 1);
        FittedModel best = compare(table, SMALL.withCriterion(Criterion.BIC)).requireBest();
        assertEquals(Structures.TOBIT, best.estimate().spec().structure());
        ResidualResult checked =
                Residuals.compute(best, table, ResidualSettings.DEFAULT.withReplicates(19), Tables.SILENT);
        assertTrue(checked.checks().test().orElseThrow().refitted(), checked.warnings()::toString);
    }

    @Test
    void haitiAgreesWithTheRecomputedAics() {
        Comparison comparison = compare(Tables.haiti(), CompareSettings.of(Tables.haitiSettings()));
        Map<String, Candidate> byName = comparison.candidates().stream()
                .collect(Collectors.toMap(
                        one -> one.spec().structure().id() + " "
                                + one.spec().family().id(),
                        one -> one));
        assertEquals(28, byName.size());
        Map.of(
                        "tobit normal",
                        1299.27,
                        "tobit t",
                        1130.03,
                        "tobit bs",
                        1043.92,
                        "tobit lognormal",
                        1036.34,
                        "mixture bs",
                        999.38,
                        "mixture lognormal",
                        997.35)
                .forEach((name, aic) -> assertEquals(aic, byName.get(name).aic().value(), 0.005, name));
        assertEquals("boundary", byName.get("mixture log-power-normal").status());
        assertEquals(
                Status.CONVERGED,
                comparison.requireBest().estimate().statistics().status());
    }

    @Test
    void ranksAndWeighsUnderEitherCriterion() {
        for (Criterion criterion : Criterion.values()) {
            Comparison comparison = compare(Tables.simulated(400, 0, 1), SMALL.withCriterion(criterion));
            List<Candidate.Score> scores = comparison.candidates().stream()
                    .map(one -> one.score(criterion))
                    .toList();
            assertEquals(1, scores.stream().mapToDouble(Candidate.Score::weight).sum(), 1e-12);
            for (int i = 1; i < scores.size(); i++) {
                assertTrue(scores.get(i).value() >= scores.get(i - 1).value());
                assertEquals(
                        scores.get(i).value() - scores.get(0).value(),
                        scores.get(i).difference(),
                        1e-12);
                assertEquals(
                        -scores.get(i).difference() / 2,
                        Math.log(scores.get(i).weight() / scores.get(0).weight()),
                        1e-9);
            }
            assertEquals(
                    List.of(1L, "mixture, log-normal", "mixture", "lognormal", "converged", true),
                    comparison.table().rows().get(0).subList(0, 6));
        }
    }

    @Test
    void selectedModelIsTheLearnersOwn() {
        Tables.Rows table = Tables.simulated(300, 0, 2);
        Inference inference = new Inference(Inference.StandardErrors.MODEL, Inference.Intervals.PROFILE, 0.9);
        FittedModel best = compare(table, SMALL.withInference(inference)).requireBest();
        LearnSettings settings =
                LearnSettings.of(SMALL.data()).withSpec(best.estimate().spec()).withInference(inference);
        assertEquals(
                ModelJson.write(Learner.learn(table, settings, Tables.SILENT).model()), ModelJson.write(best));
    }

    @Test
    void everyCandidateHasTheSameRows() {
        Tables.Rows table = Tables.simulated(200, 30, 3);
        table.rows().subList(0, 20).forEach(row -> row[2] = null);
        Comparison comparison = compare(table, SMALL.withCriterion(Criterion.BIC));
        comparison
                .candidates()
                .forEach(one -> assertEquals(180, one.statistics().orElseThrow().cases()));
        assertEquals(
                Structures.TOBIT, comparison.requireBest().estimate().spec().structure());
        assertTrue(comparison.warnings().toString().contains("it may use more rows"));
        assertEquals(
                200L,
                compare(table, SMALL.withStructures(List.of(Structures.TOBIT)))
                        .variables()
                        .get("fit.rows"));
    }

    @Test
    void familyThatCannotTakeTheRowsFailsAlone() {
        Tables.Rows table = Tables.simulated(200, 0, 4);
        table.rows().forEach(row -> row[0] = (double) row[0] - 1);
        CompareSettings settings =
                SMALL.withData(SMALL.data().withResponse(SMALL.data().response().withLimit(Limit.of(-0.5))));
        Comparison comparison = compare(table, settings);
        assertEquals(Families.NORMAL, comparison.requireBest().estimate().spec().family());
        assertEquals("failed", comparison.table().cell(2, "Status"));
        assertNull(comparison.table().cell(2, "Rank"));
        assertNull(comparison.table().cell(3, "AIC weight"));
        assertTrue(comparison.warnings().toString().contains("2 of 4 models could not be fitted"));
        String message = assertThrows(
                        InputException.class, () -> compare(table, settings.withFamilies(List.of(Families.BS))))
                .getMessage();
        assertTrue(message.contains("above 0"), message);
    }

    @Test
    void boundaryFitIsRankedButNeverSelected() {
        Tables.Rows table = Tables.simulated(300, 0, 5);
        table.rows().stream().filter(row -> row[2].equals("b")).forEach(row -> row[0] = 0.6 + (double) row[0]);
        Comparison comparison = compare(table, SMALL);
        assertEquals("boundary", comparison.candidates().get(0).status());
        assertFalse(comparison.candidates().get(0).selected());
        assertTrue(comparison.sentences().toString().contains("fits better by"));
        assertEquals(
                1, comparison.candidates().stream().filter(Candidate::selected).count());
        assertEquals(
                Status.CONVERGED,
                comparison.requireBest().estimate().statistics().status());
        assertTrue(comparison.warnings().toString().contains("is on a boundary"));

        Comparison none = compare(table, SMALL.withStructures(List.of(Structures.TWO_PART)));
        assertEquals(2, none.table().rows().size());
        assertEquals(1, none.sentences().size());
        assertThrows(InputException.class, none::requireBest);
    }

    @Test
    void emptyChoiceIsRefused() {
        assertThrows(InputException.class, () -> SMALL.withFamilies(List.of()));
    }
}
