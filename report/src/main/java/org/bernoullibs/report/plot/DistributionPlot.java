package org.bernoullibs.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bernoullibs.core.data.DataReport;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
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

/** The response as it was reported, beside what the model expects to be reported: by class, and cumulatively. */
public final class DistributionPlot {
    public static final List<Column> COLUMNS = List.of(
            Column.text("Part"),
            Column.number("From"),
            Column.number("To"),
            Column.number("Observed share"),
            Column.number("Observed share at most"),
            Column.number("Fitted share"));

    private static final int MOST_LIMITS_DRAWN = 8;
    private static final Style BAR = Style.shade(Palette.BLUE, 0.35).withWidth(0.7);
    private static final Style OBSERVED = Style.line(Palette.BLUE, 1.5);
    private static final Style UNKNOWN = Style.shade(Palette.BLUE, 0.2);
    private static final Style FITTED = Style.solid(Palette.VERMILION, Marker.DIAMOND, 3.2);
    private static final Style FITTED_LINE = Style.line(Palette.VERMILION, 1.7).withDashes();
    private static final Style LIMIT = Style.line(Palette.GREY, 0.7);

    private final DataReport report;
    private final ValueGrid grid;
    private final double[] points;
    private final ObservedShares observed;
    private final FittedShares fitted;
    private final Scale x;
    private final Figure.Builder figure = Figure.builder();
    private final ResultTable.Builder table = ResultTable.builder(COLUMNS);

    private DistributionPlot(FittedModel model, Dataset dataset) {
        report = model.data();
        boolean logScale = model.estimate().spec().family().logScale();
        grid = new ValueGrid(dataset.observations(), logScale, report.cases() - report.nonDetects());
        points = grid.points();
        observed = ObservedShares.of(dataset.observations(), grid);
        fitted = new FittedShares(model.estimate(), dataset, points);
        String response = Widths.fit(model.settings().response().column(), 1, 22);
        x = Scale.of(grid.isLog(), response + (grid.isLog() ? " (log scale)" : ""), Arrays.stream(points));
    }

    /** The dataset is the one that the model was fitted to. The work is two passes over it, and a bounded rest. */
    public static Plot of(FittedModel model, Dataset dataset) {
        DistributionPlot plot = new DistributionPlot(model, dataset);
        String caption = plot.classes() + plot.cumulative()
                + " The fitted shares are averages over the rows, each with its own covariates and limit.";
        return new Plot(
                "distribution",
                "Fitted against observed distribution",
                caption,
                plot.figure.build(),
                plot.table.build());
    }

    /** Adds the histogram, unless intervals straddle its classes. Returns its part of the caption. */
    private String classes() {
        Share nonDetects = share("non-detects", Double.NaN, Double.NaN, observed.nonDetects(), fitted.nonDetects());
        int[] edges = Arrays.stream(grid.edges()).mapToInt(grid::ceiling).toArray();
        if (edges.length < 2 || !Arrays.stream(edges).allMatch(observed::isKnown)) {
            return "The share of cases at or below each value, counting all non-detects first, whatever their limits.";
        }
        int last = edges[edges.length - 1];
        boolean open = report.aboveLimit() == 0;
        List<Share> classes = new ArrayList<>();
        for (int j = 1; j < edges.length; j++) {
            double seenBelow = j == 1 ? observed.nonDetects() : observed.certain()[edges[j - 1]];
            double expectedBelow = j == 1 ? fitted.nonDetects() : fitted.at(edges[j - 1]);
            double expected = (open && edges[j] == last ? 1 : fitted.at(edges[j])) - expectedBelow;
            classes.add(share(
                    "class",
                    points[edges[j - 1]],
                    points[edges[j]],
                    observed.certain()[edges[j]] - seenBelow,
                    expected));
        }
        Share above = open
                ? null
                : share("above", points[last], Double.NaN, 1 - observed.certain()[last], 1 - fitted.at(last));
        double tallest =
                Math.max(classes.stream().mapToDouble(Share::top).max().orElse(0), above == null ? 0 : above.top());
        // On one axis, a tower of non-detects would flatten the rest.
        boolean apart = nonDetects.top() > 3 * tallest;
        Scale y = Scale.fromZero("Share of cases (%)", Math.max(tallest, nonDetects.top()));
        Scale rest = apart ? Scale.fromZero("", tallest) : y.bare();
        List<Panel> panels = new ArrayList<>(List.of(single("Non-detect", nonDetects, y), histogram(classes, rest)));
        if (above != null) {
            panels.add(single("> " + Numbers.brief(points[last]), above, rest.bare()));
        }
        figure.row(160, panels).key(BAR, "Observed").key(FITTED, "Fitted");
        return "Top: the share of cases in each class, with the non-detects set apart"
                + (apart ? " on an axis of their own" : "")
                + "; the outer classes take in the model's tails. Bottom: the share at or below each value, counting all"
                + " non-detects first, whatever their limits.";
    }

    private Share share(String part, double from, double to, double seen, double expected) {
        table.add(part, from, to, seen, seen, Math.max(0, expected));
        return new Share(from, to, seen, Math.max(0, expected));
    }

    private static Panel single(String name, Share share, Scale y) {
        String tip = share.tip(name);
        return new Panel("", Scale.columns("", List.of(name)), y)
                .weight(0.14)
                .boxes(BAR, List.of(new Box(-0.28, 0.28, 0, 100 * share.seen, tip)))
                .marks(FITTED, List.of(new Mark(0, 100 * share.expected, tip)));
    }

    private Panel histogram(List<Share> classes, Scale y) {
        List<Box> bars = new ArrayList<>();
        List<Mark> expected = new ArrayList<>();
        for (Share share : classes) {
            String tip = share.tip(Numbers.significant(share.from, 3) + " to " + Numbers.significant(share.to, 3));
            bars.add(new Box(share.from, share.to, 0, 100 * share.seen, tip));
            expected.add(new Mark(
                    x.valueAt((x.fraction(share.from) + x.fraction(share.to)) / 2), 100 * share.expected, tip));
        }
        return new Panel("", x, y).boxes(BAR, bars).marks(FITTED, expected);
    }

    /** Adds the cumulative panel. Returns what the caption must add about it. */
    private String cumulative() {
        Panel panel = new Panel(
                "",
                x,
                Scale.linear(
                        "Cumulative share (%)", DoubleStream.of(100 * observed.nonDetects(), 100 * fitted.at(0), 100)));
        List<Mark> lower = steps(observed.certain(), observed.certain());
        List<Mark> upper = steps(observed.possible(), observed.possibleBeyond());
        List<Mark> curve = new ArrayList<>();
        List<Mark> tips = new ArrayList<>();
        for (int k = 0; k < points.length; k++) {
            table.add("cumulative", null, points[k], observed.certain()[k], observed.possible()[k], fitted.at(k));
            curve.add(new Mark(points[k], 100 * fitted.at(k)));
            if (tips.isEmpty()
                    || x.fraction(points[k])
                                    - x.fraction(tips.get(tips.size() - 1).x())
                            > 0.015) {
                tips.add(new Mark(points[k], 100 * fitted.at(k), tip(k)));
            }
        }
        boolean exact = report.aboveLimit() + report.intervals() == 0;
        figure.row(200, panel).key(OBSERVED, "Observed, cumulative").key(FITTED_LINE, "Fitted, cumulative");
        limits(panel);
        if (!exact) {
            panel.band(UNKNOWN, lower, upper).marks(OBSERVED.withWidth(0.7), upper);
            figure.key(UNKNOWN, "Range that the data allow");
        }
        panel.marks(OBSERVED, lower).marks(FITTED_LINE, curve).marks(Style.INVISIBLE, tips);
        return exact
                ? ""
                : " Where values are known only as intervals or as above a limit, the observed share lies"
                        + " somewhere in the shaded range.";
    }

    private void limits(Panel panel) {
        List<Double> limits =
                new ArrayList<>(report.distinctLimits() <= MOST_LIMITS_DRAWN ? report.limits() : List.of());
        if (report.aboveLimit() > 0) {
            limits.add(grid.firstUpperLimit());
        }
        limits.forEach(limit -> panel.vertical(LIMIT, limit));
        if (!limits.isEmpty()) {
            figure.key(LIMIT, limits.size() == 1 ? "Limit" : "Limits");
        }
    }

    private List<Mark> steps(double[] at, double[] beyond) {
        double left = x.valueAt(0);
        List<Mark> marks = new ArrayList<>(List.of(new Mark(left, 100 * observed.nonDetects())));
        double before = observed.nonDetects();
        for (int k = 0; k < points.length; k++) {
            if (k == 0 || !grid.isStepped() || beyond[k] != before) {
                marks.add(new Mark(points[k], 100 * (k == 0 || grid.isStepped() ? before : at[k])));
                marks.add(new Mark(points[k], 100 * beyond[k]));
            }
            before = beyond[k];
        }
        marks.add(new Mark(x.valueAt(1), 100 * before));
        return marks.stream().distinct().toList();
    }

    private String tip(int k) {
        String seen = Numbers.percent(observed.certain()[k])
                + (observed.isKnown(k) ? "" : " to " + Numbers.percent(observed.possible()[k]));
        return "Non-detect or at most " + Numbers.significant(points[k], 3) + ": observed " + seen + ", fitted "
                + Numbers.percent(fitted.at(k));
    }

    private record Share(double from, double to, double seen, double expected) {
        double top() {
            return 100 * Math.max(seen, expected);
        }

        String tip(String name) {
            return name + ": observed " + Numbers.percent(seen) + ", fitted " + Numbers.percent(expected);
        }
    }
}
