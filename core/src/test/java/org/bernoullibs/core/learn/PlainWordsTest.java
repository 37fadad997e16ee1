package org.bernoullibs.core.learn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.structure.Structures;
import org.junit.jupiter.api.Test;

class PlainWordsTest {
    private static final ModelSpec LOGNORMAL = new ModelSpec(Structures.MIXTURE, Families.LOGNORMAL, false);

    private static String words(Tables.Rows table, List<String> continuous, List<String> logit) {
        LearnSettings settings =
                LearnSettings.of(Tables.settings(continuous, logit)).withSpec(LOGNORMAL);
        return String.join("\n", Learner.learn(table, settings, Tables.SILENT).sentences());
    }

    @Test
    void mixtureReadsTheSameUnderAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertEquals(
                    List.of(
                            "\"y\" was modelled from 100 rows, with 30 non-detects (30%; limit 0.5).",
                            "Model: mixture, Birnbaum-Saunders. " + Structures.MIXTURE.meaning(),
                            "The odds of being a responder are 2.72 times as high (95% interval 2.23 to 3.31) where \"site\" is \"b\" and not \"a\".",
                            "The median of \"y\" among responders is 2.23 times as high (95% interval 1.83 to 2.71) where \"dose\" is higher by 1.",
                            "The fit converged, with log-likelihood -150.00, AIC 310.00 and BIC 323.03 for 5 parameters. Among models of the same rows, a lower AIC or BIC is better."),
                    PlainWords.of(Models.of(Structures.MIXTURE, Families.BS)));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void everyModelIsToldInItsOwnTerms() {
        for (ModelSpec spec : Models.specs()) {
            FittedModel model = Models.of(spec, Models.parameters(spec));
            String effect = PlainWords.of(model).stream()
                    .filter(line -> line.contains("\"dose\""))
                    .findFirst()
                    .orElseThrow();
            String structure = spec.structure().id();
            assertEquals(spec.family().logScale(), effect.contains("2.23 times as high"), effect);
            assertEquals(!spec.family().logScale(), effect.contains("shifted by 0.8"), effect);
            assertEquals(structure.equals("hurdle"), effect.contains("before truncation"), effect);
            assertEquals(
                    structure.equals("mixture") || structure.equals("two-part"),
                    effect.contains("among responders"),
                    effect);
            assertEquals(
                    !structure.equals("tobit"), PlainWords.of(model).toString().contains("odds"), spec.label());
        }
    }

    @Test
    void modelWithoutCovariatesTellsItsLevels() {
        String words = words(Tables.simulated(3000, 0, 1), List.of(), List.of());
        assertTrue(
                words.matches("(?s).*An estimated 5\\d(\\.\\d)?% of the subjects are responders \\(95% interval.*"),
                words);
        assertTrue(words.matches("(?s).*among responders is an estimated (1\\.9|2).*"), words);
    }

    @Test
    void badlyScaledCovariateIsToldForAReadableStep() {
        assertTrue(
                effectOfDose(1e-6).matches(".* 1\\.0[6-9] times as high .* higher by 100000\\."), effectOfDose(1e-6));
        assertTrue(effectOfDose(1e6).matches(".* [12]\\.\\d+ times as high .* higher by 1e-6\\."), effectOfDose(1e6));
    }

    private static String effectOfDose(double unit) {
        Tables.Rows table = Tables.simulated(500, 0.4, 2);
        table.rows().forEach(row -> row[1] = (double) row[1] / unit);
        return words(table, List.of("dose"), List.of())
                .lines()
                .filter(line -> line.contains("dose"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void manyLevelsAreNotAllTold() {
        Tables.Rows table = Tables.simulated(2000, 0.4, 3);
        table.rows().forEach(row -> row[2] = "s" + row[3]);
        String words = words(table, List.of("site"), List.of());
        assertTrue(words.contains("The table has 41 more."), words);
        assertTrue(words.contains("direction is uncertain"), words);
        assertFalse(words.lines().count() > 15, words);
    }
}
