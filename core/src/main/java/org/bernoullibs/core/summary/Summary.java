package org.bernoullibs.core.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.core.text.Wording;

/**
 * A response described, over all rows and by group. In each table the rows of {@link #overall} come first.
 *
 * @param settings as they were used: without log bins where some value has no logarithm
 * @param groups empty without a group column
 */
public record Summary(
        SummarySettings settings,
        GroupSummary overall,
        List<GroupSummary> groups,
        long rowsDropped,
        List<String> warnings) {
    /** The name of {@link #overall}. */
    public static final String ALL_ROWS = "(all rows)";

    public static final List<Column> COLUMNS = List.of(
            Column.text("Group"),
            Column.integer("Rows"),
            Column.integer("Cases"),
            Column.integer("Non-detects"),
            Column.number("Non-detect share"),
            Column.integer("Above upper limit"),
            Column.integer("Interval-censored"),
            Column.integer("Distinct limits"),
            Column.text("Limits"),
            Column.number("Minimum"),
            Column.number("Maximum"),
            Column.number("Mean"),
            Column.number("Median"),
            Column.number("SD"),
            Column.number("CV (%)"),
            Column.number("Skewness"),
            Column.number("Excess kurtosis"),
            Column.number("Medcouple"));

    public static final List<Column> HISTOGRAM_COLUMNS = List.of(
            Column.text("Group"),
            Column.number("Bin lower"),
            Column.number("Bin upper"),
            Column.integer("Cases"),
            Column.integer("Detects"),
            Column.integer("Non-detects"));

    public static final List<Column> BOXPLOT_COLUMNS = List.of(
            Column.text("Group"),
            Column.text("Boxplot"),
            Column.number("Lower fence"),
            Column.number("Lower whisker"),
            Column.number("Lower quartile"),
            Column.number("Median"),
            Column.number("Upper quartile"),
            Column.number("Upper whisker"),
            Column.number("Upper fence"),
            Column.integer("Outliers"));

    private static final int LISTED = 6;

    public Summary {
        groups = List.copyOf(groups);
        warnings = List.copyOf(warnings);
    }

    /** The descriptive table. */
    public ResultTable table() {
        ResultTable.Builder table = ResultTable.builder(COLUMNS);
        for (GroupSummary group : all()) {
            Counts counts = group.counts();
            Descriptives values = group.descriptives();
            table.add(
                    group.name(),
                    counts.rows(),
                    counts.cases(),
                    counts.nonDetects(),
                    counts.nonDetectShare(),
                    counts.aboveLimit(),
                    counts.intervals(),
                    counts.distinctLimits(),
                    Wording.numbers(counts.limits(), counts.distinctLimits()),
                    values.min(),
                    values.max(),
                    values.mean(),
                    values.median(),
                    values.sd(),
                    100 * values.cv(),
                    values.skewness(),
                    values.excessKurtosis(),
                    values.medcouple());
        }
        return table.build();
    }

    public ResultTable histogramTable() {
        ResultTable.Builder table = ResultTable.builder(HISTOGRAM_COLUMNS);
        for (GroupSummary group : all()) {
            for (Bin bin : group.histogram()) {
                table.add(group.name(), bin.lower(), bin.upper(), bin.cases(), bin.detects(), bin.nonDetects());
            }
        }
        return table.build();
    }

    /** Two rows a group: the ordinary boxplot and the adjusted one. */
    public ResultTable boxplotTable() {
        ResultTable.Builder table = ResultTable.builder(BOXPLOT_COLUMNS);
        for (GroupSummary group : all()) {
            add(table, group.name(), "ordinary", group.ordinary());
            add(table, group.name(), "adjusted", group.adjusted());
        }
        return table.build();
    }

    /** The summary in plain words, with what censoring does to it. */
    public List<String> sentences() {
        Counts counts = overall.counts();
        List<String> sentences = new ArrayList<>();
        sentences.add(Wording.quoted(settings.data().response().column()) + " has "
                + Wording.count(counts.cases(), "case") + ", with " + nonDetects(counts) + ".");
        if (counts.exact() < counts.cases()) {
            sentences.add("The statistics and plots put a censored value at its limit"
                    + (counts.intervals() > 0 ? ", and an interval at its lower bound" : "")
                    + ". They describe the recorded numbers; to estimate the true values, fit a model.");
        }
        List<String> hidden = all().stream()
                .filter(group -> group.descriptives().median() <= group.counts().highestLimit())
                .map(group -> Wording.quoted(group.name()))
                .toList();
        if (!hidden.isEmpty()) {
            sentences.add("The median is at or below a non-detect's limit"
                    + (groups.isEmpty() ? "" : " in " + Wording.list(hidden, LISTED))
                    + ", so the true one may be lower.");
        }
        sentences.add(
                "The ordinary boxplot marks " + Wording.count(overall.ordinary().outlierCount(), "outlier")
                        + ". The adjusted one, which allows for skewness (medcouple "
                        + Wording.number(overall.descriptives().medcouple())
                        + "), marks " + Wording.whole(overall.adjusted().outlierCount()) + ".");
        return List.copyOf(sentences);
    }

    private static String nonDetects(Counts counts) {
        if (counts.nonDetects() == 0) {
            return "no non-detects";
        }
        String highest = Wording.exact(counts.highestLimit());
        return Wording.count(counts.nonDetects(), "non-detect") + " (" + Wording.percent(counts.nonDetectShare())
                + ") at "
                + (counts.distinctLimits() == 1
                        ? "the limit " + highest
                        : Wording.count(counts.distinctLimits(), "limit") + " from "
                                + Wording.exact(counts.limits().get(0)) + " to " + highest);
    }

    private List<GroupSummary> all() {
        return Stream.concat(Stream.of(overall), groups.stream()).toList();
    }

    private static void add(ResultTable.Builder table, String group, String kind, Boxplot box) {
        table.add(
                group,
                kind,
                box.lowerFence(),
                box.lowerWhisker(),
                box.q1(),
                box.median(),
                box.q3(),
                box.upperWhisker(),
                box.upperFence(),
                box.outlierCount());
    }
}
