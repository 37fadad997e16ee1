package org.bernoullibs.report;

import java.util.List;
import java.util.stream.Stream;
import org.bernoullibs.core.summary.Counts;
import org.bernoullibs.core.summary.Descriptives;
import org.bernoullibs.core.summary.GroupSummary;
import org.bernoullibs.core.summary.Summary;
import org.bernoullibs.core.text.Wording;
import org.bernoullibs.report.page.Grid;
import org.bernoullibs.report.page.Page;
import org.bernoullibs.report.plot.Plot;
import org.bernoullibs.report.plot.SummaryPlots;
import org.bernoullibs.report.text.Numbers;
import org.bernoullibs.report.text.Widths;

/** A response described: its censoring, its statistics, a histogram and boxplots. */
public final class SummaryReport implements Report {
    private final Summary summary;
    private final Plot histogram;
    private final Plot boxplots;

    private SummaryReport(Summary summary) {
        this.summary = summary;
        histogram = SummaryPlots.histogram(summary);
        boxplots = SummaryPlots.boxplots(summary);
    }

    public static SummaryReport of(Summary summary) {
        return new SummaryReport(summary);
    }

    /** Its table has {@link Summary#HISTOGRAM_COLUMNS}. */
    public Plot histogram() {
        return histogram;
    }

    /** Its table has {@link Summary#BOXPLOT_COLUMNS}. */
    public Plot boxplots() {
        return boxplots;
    }

    @Override
    public List<Plot> plots() {
        return List.of(histogram, boxplots);
    }

    @Override
    public String page() {
        String group = summary.settings().group();
        List<GroupSummary> all = Stream.concat(Stream.of(summary.overall()), summary.groups().stream())
                .toList();
        return new Page(
                        "Summary of "
                                + Widths.name(
                                        summary.settings().data().response().column()),
                        group == null ? "" : "By " + Widths.name(group))
                .warnings(summary.warnings())
                .paragraphs(summary.sentences())
                .section("Censoring")
                .table(censoring(all))
                .section("Statistics")
                .table(statistics(all))
                .section("Plots")
                .plot(histogram)
                .plot(boxplots)
                .html();
    }

    private Grid censoring(List<GroupSummary> groups) {
        Grid grid = new Grid(List.of(
                Grid.text("Group"),
                Grid.number("Cases"),
                Grid.number("Non-detects"),
                Grid.number("Share"),
                Grid.number("Above limit"),
                Grid.number("Intervals"),
                Grid.text("Limits")));
        for (GroupSummary group : groups) {
            Counts counts = group.counts();
            grid.row(
                    group.name(),
                    Wording.whole(counts.cases()),
                    Wording.whole(counts.nonDetects()),
                    Numbers.percent(counts.nonDetectShare()),
                    Wording.whole(counts.aboveLimit()),
                    Wording.whole(counts.intervals()),
                    ModelReport.limits(counts.limits(), counts.distinctLimits()));
        }
        return grid;
    }

    private static Grid statistics(List<GroupSummary> groups) {
        Grid grid = new Grid(Stream.concat(
                        Stream.of(Grid.text("Group")),
                        Stream.of("Min.", "Median", "Mean", "Max.", "SD", "CV", "Skewness", "Excess kurtosis")
                                .map(Grid::number))
                .toList());
        for (GroupSummary group : groups) {
            Descriptives values = group.descriptives();
            grid.row(
                    group.name(),
                    Numbers.brief(values.min()),
                    Numbers.brief(values.median()),
                    Numbers.significant(values.mean(), 4),
                    Numbers.brief(values.max()),
                    Numbers.significant(values.sd(), 4),
                    Numbers.percent(values.cv()),
                    Numbers.fixed(values.skewness(), 2),
                    Numbers.fixed(values.excessKurtosis(), 2));
        }
        return grid;
    }
}
