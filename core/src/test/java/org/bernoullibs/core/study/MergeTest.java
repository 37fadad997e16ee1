package org.bernoullibs.core.study;

import static org.bernoullibs.core.simulate.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.simulate.Samples;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.junit.jupiter.api.Test;

class MergeTest {
    /** Small samples, so that many fits end on a boundary and leave missing cells. */
    private static final StudySettings SETTINGS = StudySettings.DEFAULT
            .withSizes(List.of(7, 60))
            .withShapes(List.of(0.1, 2.0))
            .withReplicates(30);

    private static final StudyResult WHOLE = Study.run(SETTINGS, Samples.ONE);
    private static final ResultTable FIRST = range(1, 12);
    private static final ResultTable SECOND = range(13, 30);

    private static ResultTable range(int first, int last) {
        return Study.run(SETTINGS, new ReplicateRange(first, last), Samples.MANY)
                .replicateTable();
    }

    private static StudyResult merge(StudySettings settings, ResultTable... tables) {
        return Study.merge(settings, Stream.of(tables).map(Samples::input).toList(), Samples.ONE);
    }

    private static void assertWhole(StudyResult merged) {
        assertEquals(WHOLE.table(), merged.table());
        assertEquals(WHOLE.replicateTable(), merged.replicateTable());
        assertEquals(WHOLE.warnings(), merged.warnings());
    }

    @Test
    void rangesInAnyOrderGiveExactlyTheSingleRun() {
        assertEquals(Study.replicateColumns(SETTINGS), FIRST.columns());
        assertWhole(merge(SETTINGS, SECOND, FIRST));
        List<List<Object>> rows = new ArrayList<>(FIRST.rows());
        rows.addAll(SECOND.rows());
        Collections.shuffle(rows, new Random(1));
        assertWhole(merge(SETTINGS, new ResultTable(FIRST.columns(), rows)));
    }

    @Test
    void soDoTablesThatCameBackAsText() {
        List<Column> text = FIRST.columns().stream()
                .map(column -> Column.text(column.name()))
                .toList();
        ResultTable blank = Samples.change(FIRST, text, row -> row.replaceAll(cell -> cell == null ? "" : "" + cell));
        ResultTable commas = Samples.change(
                SECOND, text, row -> row.replaceAll(cell -> cell == null ? "NA" : ("" + cell).replace('.', ',')));
        assertWhole(merge(SETTINGS, blank, commas));
    }

    @Test
    void aRangeSaysThatItIsOnlyAPart() {
        List<String> warnings =
                Study.run(SETTINGS, new ReplicateRange(2, 3), Samples.ONE).warnings();
        assertTrue(warnings.toString().contains("only replicates 2 to 3 of 30"));
    }

    @Test
    void gapsAndOverlapsAreRefused() {
        assertRefused("Replicates 13 to 30", () -> merge(SETTINGS, FIRST));
        assertRefused("Replicate 13 of", () -> merge(SETTINGS, FIRST, range(14, 30)));
        assertRefused("second time in row 1 of table 3", () -> merge(SETTINGS, FIRST, SECOND, range(12, 13)));
    }

    @Test
    void otherSettingsAreRefused() {
        Inference narrower = new Inference(Inference.StandardErrors.MODEL, Inference.Intervals.WALD, 0.9);
        for (StudySettings other :
                List.of(SETTINGS.withSeed(2), SETTINGS.withPenalized(true), SETTINGS.withInference(narrower))) {
            assertRefused("other settings", () -> merge(other, FIRST, SECOND));
        }
        assertRefused("no part of this study", () -> merge(SETTINGS.withReplicates(20), FIRST, SECOND));
        assertRefused("no part of this study", () -> merge(SETTINGS.withSizes(List.of(60)), FIRST, SECOND));
        assertRefused("no column", () -> Study.checkMerge(SETTINGS, StudyResult.COLUMNS));
    }

    @Test
    void roundedNumbersAreRefused() {
        ResultTable rounded = Samples.change(
                FIRST, FIRST.columns(), row -> row.set(4, row.get(4) instanceof Double x ? Math.nextUp(x) : null));
        assertRefused("changed or rounded", () -> merge(SETTINGS, rounded, SECOND));
    }
}
