package org.bernoullibs.core.input;

import static org.bernoullibs.core.input.Sheet.Y;
import static org.bernoullibs.core.input.Sheet.assertRefused;
import static org.bernoullibs.core.input.Sheet.assertWarned;
import static org.bernoullibs.core.input.Sheet.levels;
import static org.bernoullibs.core.input.Sheet.read;
import static org.bernoullibs.core.input.Sheet.responses;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.data.Design;
import org.bernoullibs.core.learn.Tables;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.RowCursor;
import org.bernoullibs.core.table.Table;
import org.junit.jupiter.api.Test;

class DataReaderTest {
    private static final int LONG = TableReading.SURVEYED_ROWS + 100;
    private static final DataSettings X = Sheet.settings(Y, "x");
    private static final DataSettings WEIGHTED = Sheet.settings(Y).withWeightColumn("w");
    private static final Design NO_COVARIATES = new Design(List.of());
    private static final Design AB = new Design(List.of(new Covariate.Categorical("x", List.of("b", "a"))));

    /** A table that claims a number of rows, and counts how often it is walked. */
    private record Claiming(Table table, OptionalLong rowCount, AtomicInteger walks) implements Table {
        Claiming(Table table, OptionalLong rowCount) {
            this(table, rowCount, new AtomicInteger());
        }

        @Override
        public List<Column> columns() {
            return table.columns();
        }

        @Override
        public RowCursor open(Set<String> needed) {
            walks.incrementAndGet();
            return table.open(needed);
        }
    }

    /** The first row, more rows than are surveyed, and the last ones. */
    private static Table longTable(String first, String filler, int lastCount, String last) {
        List<String> lines = new ArrayList<>(List.of(first));
        lines.addAll(Collections.nCopies(LONG, filler));
        lines.addAll(Collections.nCopies(lastCount, last));
        return Sheet.of("y|x", lines);
    }

    @Test
    void rowsWithMissingValuesAreDroppedAndCountedOrFail() {
        Table table = Sheet.of("y|x", "1|1", "|2", "3|NA", "4|", "<5|5");
        ReadData data = read(table, X);
        assertEquals("1 <5", responses(data));
        assertEquals("{0, 4}", data.usedRows().toString());
        assertEquals(3, data.report().rowsDropped());
        assertEquals(2, Sheet.numbers(data).length);
        assertWarned(data, "Dropped 3 of 5 rows", "1 row (row 2)", "2 rows (the first is row 3)");
        assertRefused(() -> read(table, X.withMissingRows(RowPolicy.FAIL)), "\"y\"", "row 2", "missing");
    }

    @Test
    void weightsCountCases() {
        ReadData data = read(Sheet.of("y|w", "1|1", "<1|3", "2|0", "3|", "4|2.0"), WEIGHTED);
        assertArrayEquals(new double[] {1, 3, 2}, data.dataset().observations().weights());
        assertEquals(
                List.of(3L, 3L, 6L),
                List.of(
                        data.report().rowsUsed(),
                        data.report().nonDetects(),
                        data.report().cases()));
        assertWarned(data, "a weight of 0", "a missing value");
        for (String weight : List.of("0.5", "-1", "1e16", "many")) {
            assertRefused(() -> read(Sheet.of("y|w", "1|" + weight), WEIGHTED), "\"w\"", "row 1");
        }
    }

    @Test
    void clustersAreNumberedWithoutGaps() {
        DataSettings settings = Sheet.settings(Y).withClusterColumn("c");
        int[] clusters = read(Sheet.of("y|c", "1|7", "|gone", "1|b", "1|7.0", "1|"), settings)
                .dataset()
                .clusters();
        assertArrayEquals(new int[] {clusters[0], 1 - clusters[0], clusters[0]}, clusters);
        assertRefused(() -> read(Sheet.of("y|c", "1|a", "2|a"), settings), "\"c\"", "one value");
    }

    @Test
    void theFingerprintIgnoresOrderAndSpellingButNotValues() {
        long print = read(Sheet.of("y|x", "1.5|a", "<1|b"), X).report().fingerprint();
        assertEquals(
                print, read(Sheet.of("y|x", "< 1|b ", "1,50|a"), X).report().fingerprint());
        assertNotEquals(
                print, read(Sheet.of("y|x", "1.5|b", "<1|a"), X).report().fingerprint());
        assertNotEquals(print, read(Sheet.of("y|x", "1.5|a", "1|b"), X).report().fingerprint());
    }

    @Test
    void aPlainTableIsReadInOneWalkAfterTheSurvey() {
        Claiming table = new Claiming(longTable("1.234|a", "0.5|b", 1, "<0.1|c"), OptionalLong.of(LONG + 9));
        assertEquals(LONG + 2, read(table, X).dataset().size());
        assertEquals(2, table.walks().get());
    }

    @Test
    void lateRowsCanChangeWhatEarlyOnesMean() {
        assertTrue(responses(read(longTable("1.234|1", "2|1", 1, "0,5|1"), X)).startsWith("1234 "));
        assertTrue(responses(read(longTable("1,234|1", "2|1", 1, "0,5|1"), X)).startsWith("1.234 "));
        assertTrue(responses(read(longTable("1|1", "2|1", 1, "ND|1"), Y.withLimit(Limit.of(1))))
                .startsWith("1 "));
        assertTrue(responses(read(longTable("1|", "2|1", 1, "3|0"), Y.withFlag(FlagSettings.of("x"))))
                .startsWith("<2 "));
        assertEquals(
                List.of("a"),
                levels(read(longTable("1|", "1|", 1, "1|a"), X)).covariate().levels());
        assertEquals(
                List.of("1", "a"),
                levels(read(longTable("1|1", "1|1", 2 * LONG, "1|a"), X))
                        .covariate()
                        .levels());
        assertRefused(() -> read(longTable("1|a", "1|a", 2 * LONG, "1|1"), X), "row 1", "not a number");
        assertRefused(() -> read(longTable("1|1", "1|2", 1, "1|oops"), X), "oops");
    }

    @Test
    void aTableOfUnknownLengthIsCounted() {
        assertEquals(
                LONG + 1,
                read(new Claiming(longTable("1|1", "2|2", 0, ""), OptionalLong.empty()), X)
                        .dataset()
                        .size());
    }

    @Test
    void aTableThatCannotFitIsRefusedBeforeItIsRead() {
        Claiming table = new Claiming(longTable("1|1", "2|2", 0, ""), OptionalLong.of(3_000_000_000L));
        assertRefused(() -> read(table, X), "3,000,000,000 rows");
        assertEquals(1, table.walks().get());
        HeapBudget tenCovariates = new HeapBudget(10_000_000, ResponseBuffer.bytesPerRow(X) + 10 * Double.BYTES);
        assertEquals(10_000_000, tenCovariates.require(1_820L << 20));
        assertRefused(() -> tenCovariates.require(1L << 30), "10,000,000 rows", "1300 MB", "1024 MB", "-Xmx2g");
    }

    @Test
    void readingCanBeCancelled() {
        Monitor cancelled = new Monitor() {
            @Override
            public int threads() {
                return 1;
            }

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThrows(CancellationException.class, () -> DataReader.read(Sheet.of("y|x", "1|1"), X, cancelled));
    }

    @Test
    void aModelFixesTheLevels() {
        Table table = Sheet.of("y|x", "<1|a", "<1|new", "<2|a");
        ReadData data =
                DataReader.read(table, X.withWeightColumn("w"), AB, NO_COVARIATES, RowPolicy.DROP, Tables.SILENT);
        assertArrayEquals(new int[] {1, 1}, levels(data).codes());
        assertWarned(data, "a level that the model does not have", "no weight column");
        assertRefused(
                () -> DataReader.read(table, X, AB, NO_COVARIATES, RowPolicy.FAIL, Tables.SILENT), "row 2", "\"new\"");
    }

    @Test
    void aCategoryWithOneLevelIsNamed() {
        assertWarned(read(Sheet.of("y|x", "1|a", "2|a", "|b"), X), "One level only", "\"x\"");
    }

    @Test
    void aTermThatRestsOnOneClusterIsNamed() {
        DataSettings clustered = X.withClusterColumn("c");
        assertWarned(read(Sheet.of("y|x|c", "1|a|1", "2|a|2", "3|b|3", "4|b|3"), clustered), "far too small for \"x\"");
        assertWarned(read(Sheet.of("y|x|c", "1|5|1", "2|7|1", "3|0|2", "4|0|3"), clustered), "far too small for \"x\"");
        assertWarned(read(Sheet.of("y|x|c", "1|0|1", "2|0|2", "3|1|3", "4|1|3"), clustered), "far too small for \"x\"");
        for (String[] x : List.of(new String[] {"a", "b"}, new String[] {"0", "1"}, new String[] {"3", "3"})) {
            Table table =
                    Sheet.of("y|x|c", "1|" + x[0] + "|1", "2|" + x[0] + "|2", "3|" + x[1] + "|3", "4|" + x[1] + "|4");
            assertEquals(List.of(), read(table, clustered).warnings());
        }
    }

    @Test
    void theFingerprintIsThatOfStoredModels() {
        ReadData data = read(
                Sheet.of("y|x|z|w", "1|a|0.5|1", "<1|b|-2|3", ">9|Köln|7|1"),
                Sheet.settings(Sheet.Y, "x", "z").withWeightColumn("w"));
        assertEquals(-888532776088752993L, data.report().fingerprint());
    }

    @Test
    void groupsNeedNoDetectsAndIgnoreCovariates() {
        ReadData data = DataReader.readGroups(Sheet.of("y|g", "<1|2", "<1|10"), X, "g", Tables.SILENT);
        assertEquals(List.of("10", "2"), levels(data).covariate().levels());
        assertRefused(() -> DataReader.checkGroups(Sheet.of("y").columns(), X, "g"), "group column");
    }
}
