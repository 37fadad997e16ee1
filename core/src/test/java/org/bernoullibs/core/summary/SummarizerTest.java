package org.bernoullibs.core.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Random;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.learn.Tables;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.core.table.Table;
import org.junit.jupiter.api.Test;

class SummarizerTest {
    private static final SummarySettings PLAIN =
            SummarySettings.of(DataSettings.of(ResponseSettings.of("y"), CovariateSettings.NONE));
    private static final SummarySettings LIMITED = SummarySettings.of(Tables.settings(List.of(), List.of()));

    private static Summary summarize(Table table, SummarySettings settings) {
        return Summarizer.summarize(table, settings, Tables.SILENT);
    }

    @Test
    void haitiAgreesWithThePaperAndTheReference() {
        Summary summary = summarize(Tables.haiti(), SummarySettings.of(Tables.haitiSettings()));
        ResultTable table = summary.table();
        assertEquals(330L, table.cell(0, "Cases"));
        assertEquals(86L, table.cell(0, "Non-detects"));
        List<String> columns =
                List.of("Minimum", "Maximum", "Mean", "Median", "SD", "CV (%)", "Skewness", "Excess kurtosis");
        double[] printed = {0.10, 15.47, 1.20, 0.40, 2.10, 174.74, 3.46, 14.37};
        for (int i = 0; i < printed.length; i++) {
            assertEquals(printed[i], (double) table.cell(0, columns.get(i)), 0.005 + 1e-12, columns.get(i));
        }
        JsonObject box = JsonParser.parseString(Tables.shared("reference/haiti-derived.json"))
                .getAsJsonObject()
                .getAsJsonObject("adjustedBoxplot");
        GroupSummary all = summary.overall();
        assertEquals(box.get("medcouple").getAsDouble(), all.descriptives().medcouple(), 1e-7);
        assertEquals(
                box.getAsJsonArray("fences").get(0).getAsDouble(),
                all.adjusted().lowerFence(),
                1e-7);
        assertEquals(
                box.getAsJsonArray("fences").get(1).getAsDouble(),
                all.adjusted().upperFence(),
                1e-6);
        assertEquals(box.get("outliers").getAsLong(), all.adjusted().outlierCount());
        assertEquals(box.get("ordinaryOutliers").getAsLong(), all.ordinary().outlierCount());
    }

    @Test
    void laboratoryTextByGroup() {
        Tables.Rows table = Tables.of(Column.text("y"), Column.text("lab"));
        List.of("<1", "<2", "<2", "4").forEach(value -> table.add(value, "b"));
        List.of("3", "5", ">10", "NA").forEach(value -> table.add(value, "a"));
        Summary summary = summarize(table, PLAIN.withGroup("lab").withBins(3));
        assertEquals(
                new Counts(7, 3, 3, 1, 0, List.of(1.0, 2.0), 2, 2),
                summary.overall().counts());
        assertEquals(1, summary.rowsDropped());
        assertEquals(
                List.of("a", "b"),
                summary.groups().stream().map(GroupSummary::name).toList());
        assertEquals(6, summary.groups().get(0).descriptives().mean(), 1e-12);
        assertEquals(Math.sqrt(13), summary.groups().get(0).descriptives().sd(), 1e-12);
        assertEquals(
                List.of(new Bin(1, 4, 1, 3), new Bin(4, 7, 0, 0), new Bin(7, 10, 0, 0)),
                summary.groups().get(1).histogram());
        assertEquals(0.75, summary.table().cell(2, "Non-detect share"));
        assertEquals("1; 2", summary.table().cell(2, "Limits"));
        assertEquals(9, summary.histogramTable().rows().size());
        assertEquals(6, summary.boxplotTable().rows().size());
        assertTrue(summary.sentences()
                .contains("The median is at or below a non-detect's limit in \"b\", so the true one may be lower."));
    }

    @Test
    void weightIsARepeatedRow() {
        Tables.Rows weighted = Tables.simulated(200, 1, 4);
        Tables.Rows repeated = Tables.of(weighted.columns().toArray(Column[]::new));
        for (Object[] row : weighted.rows()) {
            for (int copy = 0; copy < (double) row[3]; copy++) {
                repeated.add(row);
            }
        }
        Summary one = summarize(
                weighted,
                SummarySettings.of(LIMITED.data().withWeightColumn("age")).withGroup("site"));
        Summary other = summarize(repeated, LIMITED.withGroup("site"));
        assertEquals(other.histogramTable(), one.histogramTable());
        assertEquals(other.boxplotTable(), one.boxplotTable());
        assertEquals(other.overall().descriptives(), one.overall().descriptives());
        assertEquals(
                other.overall().counts().nonDetects(), one.overall().counts().nonDetects());
    }

    @Test
    void binsHoldEveryCaseInAnyUnit() {
        Random random = new Random(2);
        for (int trial = 0; trial < 600; trial++) {
            double unit = Math.pow(10, random.nextInt(200) - 100);
            double shift = new double[] {0, -3, 1e7, 1e15}[random.nextInt(4)];
            Tables.Rows table = Tables.of(Column.number("y"));
            int size = 1 + random.nextInt(40);
            for (int i = 0; i < size; i++) {
                table.add(unit * (shift + Math.rint(10 * Math.exp(random.nextGaussian())) / 10));
            }
            GroupSummary all = summarize(table, PLAIN.withBins(trial % 3 * 7).withLogBins(trial % 2 == 0))
                    .overall();
            List<Bin> bins = all.histogram();
            assertEquals(size, bins.stream().mapToLong(Bin::cases).sum());
            assertTrue(bins.stream().allMatch(bin -> bin.lower() < bin.upper() && bin.cases() >= 0));
            assertTrue(bins.get(0).lower() <= all.descriptives().min() && bins.size() <= 80);
            assertTrue(all.adjusted().lowerWhisker() <= all.adjusted().q1()
                    && all.adjusted().q3() <= all.adjusted().upperWhisker());
        }
    }

    @Test
    void logBinsAreEquallyWideOrFallBackAloud() {
        Tables.Rows table =
                Tables.of(Column.number("y")).add(1.0).add(20.0).add(30.0).add(1000.0);
        SummarySettings settings = PLAIN.withBins(3).withLogBins(true);
        List<Bin> bins = summarize(table, settings).overall().histogram();
        assertEquals(10, bins.get(1).lower(), 1e-9);
        assertEquals(List.of(1L, 2L, 1L), bins.stream().map(Bin::cases).toList());
        Summary fallen = summarize(table.add(0.0), settings);
        assertFalse(fallen.settings().logBins());
        assertTrue(fallen.warnings().stream().anyMatch(warning -> warning.contains("no logarithm")));
    }

    @Test
    void allNonDetectsAndASingleRowAreDescribed() {
        ResultTable hidden = summarize(Tables.of(Column.number("y")).add(0.5).add(0.1), LIMITED)
                .table();
        assertEquals(1.0, hidden.cell(0, "Non-detect share"));
        assertEquals(0.0, hidden.cell(0, "SD"));
        assertNull(hidden.cell(0, "Skewness"));
        assertNull(summarize(Tables.of(Column.number("y")).add(3.0), LIMITED)
                .table()
                .cell(0, "SD"));
    }

    @Test
    void outliersAreThinnedButCountedInFull() {
        Tables.Rows table = Tables.of(Column.number("y"));
        for (int i = 1; i <= 5000; i++) {
            table.add(i <= 4000 ? 1 + i / 4000.0 : i);
        }
        Boxplot box = summarize(table, PLAIN).overall().ordinary();
        assertEquals(1000, box.outlierCount());
        assertEquals(Boxplot.LISTED_OUTLIERS, box.outliers().stream().distinct().count());
        assertEquals(
                List.of(4001.0, 5000.0),
                List.of(box.outliers().get(0), box.outliers().get(Boxplot.LISTED_OUTLIERS - 1)));
        assertEquals(2, box.upperWhisker());
    }

    @Test
    void badSettingsAreRefused() {
        assertThrows(InputException.class, () -> PLAIN.withBins(-1));
        assertThrows(InputException.class, () -> PLAIN.withGroup("absent").check(List.of(Column.number("y"))));
    }
}
