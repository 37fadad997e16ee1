package org.bernoullibs.core.input;

import static org.bernoullibs.core.input.Sheet.Y;
import static org.bernoullibs.core.input.Sheet.assertRefused;
import static org.bernoullibs.core.input.Sheet.assertWarned;
import static org.bernoullibs.core.input.Sheet.levels;
import static org.bernoullibs.core.input.Sheet.numbers;
import static org.bernoullibs.core.input.Sheet.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.Table;
import org.junit.jupiter.api.Test;

class CovariateTest {
    private static final DataSettings X = Sheet.settings(Y, "x");
    private static final DataSettings FORCED = X.withCovariates(X.covariates().withCategorical(List.of("x")));

    private static Table column(String... cells) {
        return Sheet.of("y|x", Arrays.stream(cells).map(cell -> "1|" + cell).toList());
    }

    private static Table column(int rows, IntFunction<String> cell) {
        return column(IntStream.range(0, rows).mapToObj(cell).toArray(String[]::new));
    }

    private static List<String> names(Table table, DataSettings settings) {
        return levels(read(table, settings)).covariate().levels();
    }

    @Test
    void numbersInTextAreNumeric() {
        assertArrayEquals(new double[] {0.5, -2, 1000}, numbers(read(column("0,5", "\u22122", "n. a.", "1e3"), X)));
    }

    @Test
    void aStrayWordNeverMakesACategory() {
        assertRefused(() -> read(column("1", "2", "haemolysed"), X), "\"x\"", "row 3", "haemolysed", "as a category");
        assertRefused(() -> read(column("<1", "<1", "ND", "2"), X), "row 1", "\"<1\"");
        assertRefused(() -> read(column(100, i -> i < 70 ? "unknown" : "" + i), X), "row 1", "unknown");
    }

    @Test
    void eachRemedyForAStrayWordWorks() {
        Table table = column("1", "2", "3+");
        assertEquals(List.of("1", "2", "3+"), names(table, FORCED));
        DataSettings missing = X.withText(TextSettings.DEFAULT.withMissingWords(List.of("3+", "2")));
        assertArrayEquals(new double[] {1}, numbers(read(table, missing)));
    }

    @Test
    void wordsAreACategoryEvenWithSignsOrAFewNumbers() {
        assertEquals(List.of("18-65", "<18", ">65"), names(column("<18", "18-65", ">65"), X));
        assertEquals(List.of("0", "high", "low"), names(column("0", "low", "high"), X));
    }

    @Test
    void theReferenceIsFirstInCodePointOrderUnlessChosen() {
        Table table = column("b", "\uD83D\uDE00", "\uFB01", "Z", "b");
        assertEquals(List.of("Z", "b", "\uFB01", "\uD83D\uDE00"), names(table, X));
        ReadData data = read(table, X.withCovariates(X.covariates().withReferenceLevels(Map.of("x", "b "))));
        assertEquals("b", levels(data).covariate().levels().get(0));
        assertArrayEquals(new int[] {0, 3, 2, 1, 0}, levels(data).codes());
        DataSettings wrong = X.withCovariates(X.covariates().withReferenceLevels(Map.of("x", "1")));
        assertRefused(() -> read(table, wrong), "no level \"1\"", "\"Z\"");
        assertRefused(() -> read(column("1", "2"), wrong), "holds numbers");
    }

    @Test
    void invisibleDifferencesMakeNoLevel() {
        assertEquals(List.of("Köln Süd"), names(column("Köln Süd", "Ko\u0308ln\u00A0Süd ", " Köln  Süd\u200B"), X));
    }

    @Test
    void aNumberHasOneNameInTextAndInATypedColumn() {
        Table typed =
                Sheet.typed(Column.number("y"), Column.number("x")).add(1, 1.0).add(1, 0.5);
        assertEquals(List.of("0.5", "1"), names(typed, FORCED));
        assertEquals(List.of("0.5", "1"), names(column("1", "1.0", "1,00", "0,5"), FORCED));
        assertWarned(read(column("1.1", "1.10"), FORCED), "\"1.1\" and \"1.10\" are two levels");
        Table booleans =
                Sheet.typed(Column.number("y"), Column.bool("x")).add(1, 1).add(1, 0);
        assertEquals(List.of("false", "true"), names(booleans, X));
    }

    @Test
    void aMissingWordInACategoryIsDroppedAloudAndCanBeKept() {
        Table table = column("EU", "NA", "Na");
        assertEquals(List.of("EU", "Na"), names(table, X));
        assertWarned(read(table, X), "\"NA\" was read as missing");
        DataSettings kept = X.withText(TextSettings.DEFAULT.withMissingWords(List.of()));
        assertEquals(List.of("EU", "NA", "Na"), names(table, kept));
        assertRefused(() -> read(column("+", "-"), X), "\"-\" is a word for a missing value");
        assertEquals(List.of("+", "-"), names(column("+", "-"), kept));
    }

    @Test
    void suspiciousLevelsArePointedOut() {
        assertWarned(read(column("male", "Male"), X), "spell them alike");
        assertWarned(read(column(60, i -> i % 15 + " mg"), X), "15 levels", "with a unit");
    }

    @Test
    void aLevelOfDroppedRowsAloneDoesNotExist() {
        assertEquals(List.of("b", "c"), names(Sheet.of("y|x", "|a", "1|c", "2|b"), X));
    }

    @Test
    void bothComponentsShareAColumn() {
        Dataset data = read(column("1", "2"), X.withCovariates(X.covariates().withLogit(List.of("x"))))
                .dataset();
        assertSame(data.continuous().columns().get(0), data.logit().columns().get(0));
    }

    @Test
    void anIdColumnIsRefused() {
        assertRefused(() -> read(column(100, i -> "S" + i), X), "\"x\"", "100 levels", "ID");
        assertRefused(() -> read(column(5_000, i -> "S" + i), X), "\"x\"", "1,000 levels");
        assertRefused(() -> read(column(5_000, i -> "" + i), FORCED), "\"x\"", "1,000 levels");
        assertRefused(() -> read(column(5_000, i -> "S" + i / 4), X), "\"x\"", "1,000 levels");
        assertEquals(1_000, names(column(5_000, i -> "S" + i / 5), X).size());
    }

    @Test
    void tooManyParametersAreRefused() {
        Table table = Sheet.of(
                "y|a|b",
                IntStream.range(0, 2_100)
                        .mapToObj(i -> "1|a" + i % 700 + "|b" + i / 3)
                        .toList());
        List<String> both = List.of("a", "b");
        assertRefused(() -> read(table, X.withCovariates(CovariateSettings.of(both, both))), "2,799 parameters");
    }
}
