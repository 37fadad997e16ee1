package org.bernoullibs.core.input;

import static org.bernoullibs.core.input.Sheet.Y;
import static org.bernoullibs.core.input.Sheet.assertRefused;
import static org.bernoullibs.core.input.Sheet.assertWarned;
import static org.bernoullibs.core.input.Sheet.read;
import static org.bernoullibs.core.input.Sheet.responses;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.Table;
import org.junit.jupiter.api.Test;

class ResponseTest {
    private static final double NONE = Double.NEGATIVE_INFINITY;
    private static final ResponseSettings LIMITED = Y.withLimit(Limit.of(0.5));
    private static final ResponseSettings FLAGGED = Y.withFlag(FlagSettings.of("f"));
    private static final ResponseSettings BOUNDED = Y.withUpperBoundColumn("to");

    @Test
    void withNumbersAloneTheLimitDecides() {
        ReadData data = read(Sheet.of("y", "0", "0.25", "0.5", "0.6"), LIMITED);
        assertEquals("<0.5 <0.5 <0.5 0.6", responses(data));
        assertArrayEquals(
                new double[] {0.5, 0.5, 0.5, 0.5}, data.dataset().observations().limits());
        assertFalse(data.report().limitsInferred());
        assertEquals(List.of(), data.warnings());
    }

    @Test
    void whereTextMarksNonDetectsPlainNumbersStayDetects() {
        ReadData data = read(Sheet.of("y", "0.5", "0.3", "ND", "<0.2", "0"), LIMITED);
        assertEquals("0.5 0.3 <0.5 <0.2 <0.5", responses(data));
        assertEquals(0.2, data.dataset().observations().limits()[1]);
        assertWarned(data, "below its limit was kept as a detect", "row 2");
    }

    @Test
    void aLimitComesFromTheTextThenTheColumnThenTheValue() {
        Table table = Sheet.of("y|f|lod", "<0.3|U|0.5", "0.25|U|<0.5", "0.4|UJ|", "|U|0.7", "0.4|J|", "2||0.5");
        assertEquals("<0.3 <0.5 <0.4 <0.7 0.4 2", responses(read(table, FLAGGED.withLimit(Limit.column("lod")))));
    }

    @Test
    void aNonDetectWithoutAnyLimitIsRefused() {
        assertRefused(() -> read(Sheet.of("y", "1", "ND"), Y), "\"y\"", "row 2", "limit is unknown");
        assertRefused(() -> read(Sheet.of("y|f", "1|0", "|1"), FLAGGED), "row 2", "limit is unknown");
        assertRefused(() -> read(Sheet.of("y|l", "1|1", "ND|"), Y.withLimit(Limit.column("l"))), "column \"l\"");
        assertRefused(() -> read(Sheet.of("y", "1", "TNTC"), Y), "row 2", "upper limit");
    }

    @Test
    void aNumberWithoutItsLimitCannotBeJudged() {
        ReadData data = read(Sheet.of("y|l", "1|0.5", "0.2|", "1|1"), Y.withLimit(Limit.column("l")));
        assertEquals("1 <1", responses(data));
        assertWarned(data, "Dropped 1 of 3 rows", "column \"l\"");
    }

    @Test
    void aDetectTakesTheLargestLimitNotAboveIt() {
        ReadData data = read(Sheet.of("y", "<1", "<5", "0.5", "1", "4", "7", ">9"), Y);
        assertArrayEquals(
                new double[] {1, 5, NONE, 1, 1, 5, 5},
                data.dataset().observations().limits());
        assertTrue(data.report().limitsInferred());
        assertEquals("{2, 3, 4, 5, 6}", data.inferredLimits().toString());
        assertEquals(List.of(1.0, 5.0), data.report().limits());
    }

    @Test
    void manyLimitsAreCountedAndTheLowestListed() {
        List<String> cells = IntStream.range(0, 900)
                .mapToObj(i -> i == 0 ? "1" : "<" + (1 + i * 7 % 300))
                .toList();
        ReadData data = read(Sheet.of("y", cells), Y);
        assertEquals(300, data.report().distinctLimits());
        assertEquals(
                IntStream.rangeClosed(1, 50).mapToObj(i -> (double) i).toList(),
                data.report().limits());
    }

    @Test
    void flagsComeInEveryType() {
        Table booleans =
                Sheet.typed(Column.number("y"), Column.bool("f")).add(1, 1).add(1, 0);
        Table numbers =
                Sheet.typed(Column.number("y"), Column.number("f")).add(1, 1.0).add(1, 0.0);
        for (Table table :
                List.of(booleans, numbers, Sheet.of("y|f", "1|TRUE", "1|no"), Sheet.of("y|f", "1|1.0", "1|0"))) {
            assertEquals("<1 1", responses(read(table, FLAGGED)));
            assertEquals("1 <1", responses(read(table, Y.withFlag(new FlagSettings("f", Map.of(), true)))));
        }
        assertEquals("<1 >9 2 <3", responses(read(Sheet.of("y|f", "1|<", "9|>", "2|=", "3| u "), FLAGGED)));
    }

    @Test
    void anUnknownFlagIsRefusedUntilItIsMapped() {
        Table table = Sheet.of("y|f", "50|1", "99|0", "750|2", "3|R");
        assertRefused(() -> read(table, FLAGGED), "\"f\"", "row 3", "\"2\"");
        Map<String, FlagMeaning> codes = Map.of("2.0", FlagMeaning.ABOVE, "r", FlagMeaning.MISSING);
        assertEquals("<50 99 >750", responses(read(table, Y.withFlag(new FlagSettings("f", codes, false)))));
    }

    @Test
    void aBlankFlagIsMissingOnlyBesideAnExplicitNo() {
        assertEquals("<1 2", responses(read(Sheet.of("y|f", "1|1", "2|"), FLAGGED)));
        ReadData data = read(Sheet.of("y|f", "1|1", "2|", "3|0", "<4|"), FLAGGED);
        assertEquals("<1 3 <4", responses(data));
        assertWarned(data, "row 2", "column \"f\"");
    }

    @Test
    void aFlagMayNotContradictTheText() {
        assertRefused(() -> read(Sheet.of("y|f", "1|0", "<1|0"), FLAGGED), "row 2", "contradicts");
        assertRefused(() -> read(Sheet.of("y|f", "1|", ">9|U"), FLAGGED), "row 2", "contradicts");
        assertEquals("<1 >9", responses(read(Sheet.of("y|f", "<1|1", ">9|0"), FLAGGED)));
    }

    @Test
    void aFlagThatLooksReversedIsPointedOut() {
        assertWarned(read(Sheet.of("y|f", "1|0", "1|0", "5|1"), FLAGGED), "reverse its sense");
        assertWarned(
                read(Sheet.of("y|Detected", "1|1", "2|0"), Y.withFlag(FlagSettings.of("Detected"))), "name suggests");
        assertWarned(read(Sheet.of("y|f", "3|1", "2|0"), FLAGGED.withLimit(Limit.of(1))), "above its limit is flagged");
    }

    @Test
    void anUpperLimitMirrorsTheLowerOne() {
        ResponseSettings capped = LIMITED.withUpperLimit(Limit.of(9));
        ReadData data = read(Sheet.of("y", "0.5", "8", "9", "12"), capped);
        assertEquals("<0.5 8 >9 >9", responses(data));
        assertArrayEquals(new double[] {9, 9, 9, 9}, data.upperLimits());
        assertEquals("9 >9 >20", responses(read(Sheet.of("y", "9", "TNTC", ">20"), capped)));
        ReadData byRow = read(Sheet.of("y|u", "5|5", "|7", "5|"), Y.withUpperLimit(Limit.column("u")));
        assertEquals(">5 5", responses(byRow));
        assertArrayEquals(new double[] {5, Double.POSITIVE_INFINITY}, byRow.upperLimits());
        assertNull(read(Sheet.of("y", "1"), Y).upperLimits());
        assertRefused(() -> read(Sheet.of("y|u", "1|0.4"), LIMITED.withUpperLimit(Limit.column("u"))), "not above");
    }

    @Test
    void aTitreIsAnIntervalUpToTheNextDilution() {
        ResponseSettings titres = Y.withDilutionFactor(2.0);
        assertEquals("<10 10..20 40..80 >640", responses(read(Sheet.of("y", "<10", "10", "1:40", ">640"), titres)));
        Table coded = Sheet.of("y", "5", "10", "20");
        assertWarned(read(coded, titres.withLimit(Limit.of(10))), "titre equal to the limit");
        assertEquals(
                "<10 10..20 20..40",
                responses(read(coded, titres.withLimit(Limit.of(10)).withNonDetectWords(List.of("5")))));
        assertRefused(() -> read(Sheet.of("y", "0", "10"), titres), "row 1", "cannot be a titre");
    }

    @Test
    void twoBoundsGiveEveryKind() {
        ReadData data = read(Sheet.of("y|to", "|1", "2|2", "2|3", "5|", "6|Inf", "-Inf|1", "0|2", "|"), BOUNDED);
        assertEquals("<1 2 2..3 >5 >6 <1 <2", responses(data));
        assertWarned(data, "Dropped 1 of 8", "without an upper bound", "lower bound of 0");
        assertEquals("-1..0 0..2", responses(read(Sheet.of("y|to", "-1|0", "0|2"), BOUNDED)));
        assertRefused(() -> read(Sheet.of("y|to", "3|2"), BOUNDED), "row 1", "above the upper bound");
        assertRefused(() -> read(Sheet.of("y|to", "0.2|2"), BOUNDED.withLimit(Limit.of(1))), "inside it");
    }

    @Test
    void unusableTablesAreRefused() {
        assertRefused(() -> read(Sheet.of("y"), Y), "no rows");
        assertRefused(() -> read(Sheet.of("y", "NA", "-"), Y), "No row is left", "2 rows");
        assertRefused(() -> read(Sheet.of("y", "<1", "<2"), Y), "\"y\"", "no detects");
        assertRefused(() -> read(Sheet.of("y", "1", "haemolysed"), Y), "\"y\"", "row 2", "haemolysed");
        assertRefused(() -> read(Sheet.of("y", "1", "<1e999"), Y), "row 2", "infinite");
        assertRefused(() -> read(Sheet.typed(Column.number("y")).add(Double.POSITIVE_INFINITY), Y), "infinite");
    }

    @Test
    void aLogFamilyNeedsPositiveValuesAndLimits() {
        assertRefused(() -> read(Sheet.of("y", "1", "ND<0.000"), Y).requirePositive("BS"), "row 2", "limit is 0", "BS");
        assertRefused(() -> read(Sheet.of("y", "1", "-2"), Y).requirePositive("BS"), "row 2", "value is -2");
        assertDoesNotThrow(() -> read(Sheet.of("y", "1", "-2"), LIMITED).requirePositive("BS"));
        assertDoesNotThrow(() -> read(Sheet.of("y|x", "1|1", "-2|"), Y, "x").requirePositive("BS"));
    }

    @Test
    void settingsThatContradictEachOtherAreRefused() {
        assertRefused(() -> Y.withDilutionFactor(1.0), "above 1");
        assertRefused(() -> BOUNDED.withDilutionFactor(2.0), "not by both");
        assertRefused(() -> LIMITED.withUpperLimit(Limit.of(0.5)), "must lie above");
        assertRefused(() -> Limit.of(Double.NaN), "finite");
        assertRefused(() -> read(Sheet.of("Y", "1"), Y), "Did you mean \"Y\"");
        assertRefused(() -> read(Sheet.of("y|y", "1|1"), Y), "several columns");
        assertRefused(() -> read(Sheet.of("y", "1"), Y, "y"), "is the response");
        assertRefused(() -> read(Sheet.of("y|f", "1|0"), FLAGGED, "f"), "flags the non-detects");
        assertRefused(() -> read(Sheet.typed(Column.bool("y")), Y), "true and false");
    }
}
