package org.bernoullibs.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bernoullibs.core.summary.Bin;
import org.bernoullibs.core.summary.Boxplot;
import org.bernoullibs.core.summary.GroupSummary;
import org.bernoullibs.core.summary.Summary;
import org.bernoullibs.core.text.Wording;
import org.bernoullibs.report.chart.Box;
import org.bernoullibs.report.chart.Figure;
import org.bernoullibs.report.chart.Mark;
import org.bernoullibs.report.chart.Marker;
import org.bernoullibs.report.chart.Palette;
import org.bernoullibs.report.chart.Panel;
import org.bernoullibs.report.chart.Scale;
import org.bernoullibs.report.chart.Style;
import org.bernoullibs.report.text.Numbers;
import org.bernoullibs.report.text.Widths;

/** The histogram and the boxplots of a response, over all rows and by group. */
public final class SummaryPlots {
    private static final int MOST_HISTOGRAMS = 12;
    private static final int MOST_BOXPLOTS = 40;
    private static final double HALF_BOX = 0.28;
    private static final Style DETECTS = Style.shade(Palette.BLUE, 0.35).withWidth(0.7);
    private static final Style NON_DETECTS = Style.shade(Palette.VERMILION, 1).withWidth(0.7);
    private static final Style BOX = Style.shade(Palette.BLUE, 0.35).withWidth(1);
    private static final Style OUTLIER = Style.hollow(Palette.BLUE, Marker.CIRCLE, 2.4);
    private static final Style LIMIT = Style.solid(Palette.VERMILION, Marker.UP, 3);

    private SummaryPlots() {}

    public static Plot histogram(Summary summary) {
        List<Bin> bins = summary.overall().histogram();
        Scale x = scale(
                summary,
                DoubleStream.of(bins.get(0).lower(), bins.get(bins.size() - 1).upper()));
        List<GroupSummary> groups =
                summary.groups().stream().limit(MOST_HISTOGRAMS).toList();
        Figure.Builder figure = Figure.builder()
                .row(
                        groups.isEmpty() ? 280 : 170,
                        bars(summary.overall(), groups.isEmpty() ? "" : "All rows", x, "Cases"));
        int across = groups.size() == 2 || groups.size() == 4 ? 2 : 3;
        List<Panel> panels = new ArrayList<>();
        for (GroupSummary group : groups) {
            Scale axis = panels.size() + across < groups.size() ? x.withTitle("") : x;
            panels.add(bars(group, group.name(), axis, panels.size() % across == 0 ? "Cases" : ""));
        }
        figure.grid(110, across, panels).key(DETECTS, "Detects");
        if (summary.overall().counts().nonDetects() > 0) {
            figure.key(NON_DETECTS, "Non-detects, at their limits");
        }
        String caption = "A non-detect stands at its limit; its true value lies anywhere below."
                + groups(summary, MOST_HISTOGRAMS);
        return new Plot("histogram", "Histogram", caption, figure.build(), summary.histogramTable());
    }

    private static Panel bars(GroupSummary group, String title, Scale x, String yTitle) {
        List<Box> detects = new ArrayList<>();
        List<Box> nonDetects = new ArrayList<>();
        for (Bin bin : group.histogram()) {
            String range = Numbers.brief(bin.lower()) + " to " + Numbers.brief(bin.upper()) + ": ";
            if (bin.detects() > 0) {
                detects.add(new Box(
                        bin.lower(),
                        bin.upper(),
                        (double) bin.nonDetects(),
                        (double) bin.cases(),
                        range + Wording.count(bin.detects(), "detect")));
            }
            if (bin.nonDetects() > 0) {
                nonDetects.add(new Box(
                        bin.lower(),
                        bin.upper(),
                        0,
                        (double) bin.nonDetects(),
                        range + Wording.count(bin.nonDetects(), "non-detect")));
            }
        }
        long tallest = group.histogram().stream().mapToLong(Bin::cases).max().orElse(1);
        return new Panel(title, x, Scale.whole(yTitle, 0, 1.06 * tallest))
                .boxes(DETECTS, detects)
                .boxes(NON_DETECTS, nonDetects);
    }

    public static Plot boxplots(Summary summary) {
        GroupSummary overall = summary.overall();
        Scale x = scale(
                summary,
                DoubleStream.of(
                        overall.descriptives().min(), overall.descriptives().max()));
        Figure.Builder figure = Figure.builder();
        if (summary.groups().isEmpty()) {
            Panel panel = new Panel("", x, Scale.rows(List.of("Ordinary", "Adjusted")));
            box(panel, 0, overall, overall.ordinary())
                    .beside(0, Wording.count(overall.ordinary().outlierCount(), "outlier"));
            box(panel, 1, overall, overall.adjusted())
                    .beside(1, Wording.count(overall.adjusted().outlierCount(), "outlier"));
            figure.row(130, panel);
        } else {
            List<GroupSummary> rows = Stream.concat(
                            Stream.of(overall), summary.groups().stream().limit(MOST_BOXPLOTS))
                    .toList();
            Scale y = Scale.rows(rows.stream().map(GroupSummary::name).toList());
            figure.row(
                    (rows.size() > 10 ? 22 : 36) * rows.size(),
                    List.of(
                            boxes("Ordinary", x, y, rows, GroupSummary::ordinary),
                            boxes("Adjusted for skewness", x, y.bare(), rows, GroupSummary::adjusted)));
        }
        figure.key(BOX, "Quartiles and median").key(OUTLIER, "Outlier");
        if (overall.counts().nonDetects() > 0) {
            figure.key(LIMIT, "Highest limit of a non-detect");
        }
        String caption =
                "The adjusted boxplot moves its fences with the medcouple, so that a long tail is not taken for outliers."
                        + " Non-detects count at their limits, so whatever lies at or below the marked limit may truly be lower."
                        + (Math.max(
                                                overall.ordinary().outlierCount(),
                                                overall.adjusted().outlierCount())
                                        > Boxplot.LISTED_OUTLIERS
                                ? " Outliers are thinned, keeping the most extreme."
                                : "")
                        + groups(summary, MOST_BOXPLOTS);
        return new Plot("boxplots", "Ordinary and adjusted boxplots", caption, figure.build(), summary.boxplotTable());
    }

    private static Panel boxes(
            String title, Scale x, Scale y, List<GroupSummary> groups, Function<GroupSummary, Boxplot> kind) {
        Panel panel = new Panel(title, x, y);
        for (int i = 0; i < groups.size(); i++) {
            box(panel, i, groups.get(i), kind.apply(groups.get(i)));
        }
        return panel;
    }

    private static Panel box(Panel panel, double at, GroupSummary group, Boxplot box) {
        String tip = Widths.name(group.name()) + ": median " + Numbers.brief(box.median()) + ", quartiles "
                + Numbers.brief(box.q1())
                + " and " + Numbers.brief(box.q3()) + ", whiskers " + Numbers.brief(box.lowerWhisker()) + " and "
                + Numbers.brief(box.upperWhisker()) + ", " + Wording.count(box.outlierCount(), "outlier");
        List<Mark> whiskers =
                new ArrayList<>(List.of(new Mark(box.lowerWhisker(), at), new Mark(box.upperWhisker(), at)));
        whiskers.addAll(bar(box.lowerWhisker(), at, HALF_BOX / 2));
        whiskers.addAll(bar(box.upperWhisker(), at, HALF_BOX / 2));
        double limit = group.counts().highestLimit();
        return panel.marks(Style.line(Palette.BLUE, 1), whiskers)
                .boxes(BOX, List.of(new Box(box.q1(), box.q3(), at - HALF_BOX, at + HALF_BOX, tip)))
                .marks(Style.line(Palette.INK, 2), bar(box.median(), at, HALF_BOX))
                .marks(
                        OUTLIER,
                        box.outliers().stream()
                                .map(value -> new Mark(value, at, Numbers.brief(value)))
                                .toList())
                .marks(LIMIT, List.of(new Mark(limit, at + HALF_BOX + 0.12, "Highest limit: " + Numbers.brief(limit))));
    }

    private static List<Mark> bar(double value, double at, double half) {
        return List.of(Mark.GAP, new Mark(value, at - half), new Mark(value, at + half));
    }

    private static Scale scale(Summary summary, DoubleStream values) {
        boolean log = summary.settings().logBins();
        return Scale.of(
                log,
                Widths.fit(summary.settings().data().response().column(), 1, 22) + (log ? " (log scale)" : ""),
                values);
    }

    private static String groups(Summary summary, int most) {
        String column = summary.settings().group();
        if (column == null) {
            return "";
        }
        int count = summary.groups().size();
        return " Grouped by " + Wording.quoted(Widths.name(column))
                + (count > most
                        ? "; only the first " + most + " of " + Wording.count(count, "group") + " are shown."
                        : ".");
    }
}
