package org.bernoullibs.core.input;

import static org.bernoullibs.core.input.Sheet.Y;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.DataReport;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.table.InputException;

class ReadingPropertiesTest {
    private static final String[] PIECES = {
        "0", "1", "5", "234", "000", ".", ",", "-", "\u2212", "+", "e", "E9", "999", " ", "\u00A0", "'", "<", ">", "=",
        "≤", "(", ")", ":", "ND", "LOD", "NA", "Inf", "U", "d", "0x", "\uD83D", "\u0301", "\0", "٣"
    };
    private static final String[] LIKELY = {
        "", "0", "1", "1", "2", "7", "0.5", "0,5", "1.234", "1,234", "850", "<1", "<0,5", ">5", "ND", "NA", "-1", "a"
    };

    @Provide
    Arbitrary<String> cells() {
        Arbitrary<String> nearMisses =
                Arbitraries.of(PIECES).list().ofMaxSize(7).map(parts -> String.join("", parts));
        return Arbitraries.oneOf(nearMisses, Arbitraries.strings().ofMaxLength(300));
    }

    @Provide
    Arbitrary<List<String>> lines() {
        Arbitrary<String> likely = Arbitraries.of(LIKELY);
        return Combinators.combine(likely, likely)
                .as((y, x) -> y + "|" + x)
                .list()
                .ofMaxSize(4);
    }

    @Provide
    Arbitrary<DataSettings> settings() {
        DataSettings covariate = Sheet.settings(Y.withLimit(Limit.of(1)), "x");
        return Arbitraries.of(
                covariate,
                covariate.withCovariates(covariate.covariates().withCategorical(List.of("x"))),
                covariate.withText(TextSettings.DEFAULT.withDecimalMark(DecimalMark.COMMA)),
                Sheet.settings(Y.withLimit(Limit.column("x"))),
                Sheet.settings(Y.withUpperLimit(Limit.column("x")).withDilutionFactor(2.0)),
                Sheet.settings(Y.withFlag(FlagSettings.of("x"))),
                Sheet.settings(Y.withUpperBoundColumn("x")),
                Sheet.settings(Y).withWeightColumn("x"),
                Sheet.settings(Y).withClusterColumn("x"));
    }

    @Property(seed = "20260101", tries = 3_000)
    void anyCellGivesSoundDataOrTheReadersOwnError(
            @ForAll("cells") String cell, @ForAll boolean inResponse, @ForAll("settings") DataSettings settings) {
        attempt(() ->
                Sheet.read(Sheet.of("y|x", "2|2").add(inResponse ? cell : "2", inResponse ? "1" : cell), settings));
    }

    @Property(seed = "20260102", tries = 2_000)
    void theOrderOfTheRowsChangesNothing(
            @ForAll("lines") List<String> lines, @ForAll("settings") DataSettings settings) {
        List<String> reversed = new ArrayList<>(lines);
        Collections.reverse(reversed);
        assertEquals(
                attempt(() -> Sheet.read(Sheet.of("y|x", lines), settings)),
                attempt(() -> Sheet.read(Sheet.of("y|x", reversed), settings)));
    }

    @Property(seed = "20260103", tries = 300)
    void norDoesItWhereSomeRowsComeAfterTheSurvey(
            @ForAll("lines") List<String> lines, @ForAll("settings") DataSettings settings) {
        List<String> spread = new ArrayList<>(lines);
        spread.addAll(lines.size() / 2, Collections.nCopies(TableReading.SURVEYED_ROWS, "|"));
        List<String> together = new ArrayList<>(lines);
        together.addAll(Collections.nCopies(TableReading.SURVEYED_ROWS, "|"));
        assertEquals(
                attempt(() -> Sheet.read(Sheet.of("y|x", together), settings)),
                attempt(() -> Sheet.read(Sheet.of("y|x", spread), settings)));
    }

    private static Optional<DataReport> attempt(Supplier<ReadData> reading) {
        ReadData data;
        try {
            data = reading.get();
        } catch (InputException refusal) {
            assertFalse(refusal.getMessage().isBlank() || refusal.getMessage().contains("\n"));
            return Optional.empty();
        }
        Observations rows = data.dataset().observations();
        for (int i = 0; i < rows.size(); i++) {
            assertTrue(
                    Double.isFinite(rows.values()[i]) && rows.limits()[i] <= rows.values()[i] && rows.weight(i) >= 1);
            assertTrue(rows.kind(i) != Censoring.INTERVAL || rows.upperBound(i) > rows.values()[i]);
        }
        return Optional.of(data.report());
    }
}
