package org.bernoullibs.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.bernoullibs.core.residual.ModelChecks;
import org.bernoullibs.core.residual.RowPoint;
import org.bernoullibs.core.text.Wording;
import org.bernoullibs.report.chart.Figure;
import org.bernoullibs.report.chart.Mark;
import org.bernoullibs.report.chart.Palette;
import org.bernoullibs.report.chart.Panel;
import org.bernoullibs.report.chart.Scale;
import org.bernoullibs.report.chart.Style;
import org.bernoullibs.report.text.Numbers;
import org.bernoullibs.report.text.Widths;

/** The plots that have a point for each row. */
public final class RowPlots {
    private static final int MOST_STEMS_MARKED = 400;
    private static final int PATCHES = 40;
    /** Wider than those from which core keeps the tallest row, so that each holds one of them. */
    private static final int STRETCHES = 90;

    private RowPlots() {}

    /** Randomized quantile residuals against the fitted median among responders. */
    public static Plot fitted(ModelChecks checks) {
        List<RowPoint> points = checks.points();
        Scale x = Scale.of(
                checks.logScale(),
                "Fitted median among responders" + (checks.logScale() ? " (log scale)" : ""),
                points.stream().mapToDouble(RowPoint::fitted));
        Scale y = Scale.linear(
                "Quantile residual",
                DoubleStream.concat(DoubleStream.of(-3, 3), points.stream().mapToDouble(RowPoint::quantileResidual)));
        Panel panel = new Panel("", x, y)
                .horizontal(Style.line(Palette.GREY, 0.8), 0)
                .horizontal(Style.GUIDE, -1.96)
                .horizontal(Style.GUIDE, 1.96);
        // Core's choice of rows serves three panels; drawn as it is, it would show clusters that the data do not have.
        Set<Integer> patches = new HashSet<>();
        List<RowPoint> drawn = points.stream()
                .filter(point -> !checks.thinned()
                        || patches.add(PATCHES * patch(x, point.fitted()) + patch(y, point.quantileResidual())))
                .toList();
        Kinds.draw(
                panel,
                drawn,
                RowPoint::kind,
                point -> new Mark(
                        point.fitted(),
                        point.quantileResidual(),
                        name(point) + ": fitted " + Numbers.significant(point.fitted(), 3) + ", residual "
                                + Numbers.fixed(point.quantileResidual(), 2)));
        Figure.Builder figure = Figure.builder().row(300, panel);
        Kinds.keys(figure, points, RowPoint::kind);
        figure.key(Style.GUIDE, "95% of N(0, 1)");
        String caption =
                "Under a true model the randomized quantile residuals are standard normal at every fitted value."
                        + " A censored value's residual is drawn at random from its possible range."
                        + thinning(
                                checks,
                                "one is drawn in each patch that holds any: the points show where rows lie, not how many");
        return new Plot("fitted", "Residuals against fitted values", caption, figure.build(), checks.pointTable());
    }

    /** Cook distance and local influence by row, with the most influential rows named by their keys. */
    public static Plot influence(ModelChecks checks) {
        List<RowPoint> points = checks.points();
        Figure.Builder figure = Figure.builder()
                .row(190, stems(checks, "", "Cook distance", RowPoint::cookDistance))
                .row(130, stems(checks, "Row number", "Local influence", RowPoint::localInfluence));
        Kinds.keys(figure, points, RowPoint::kind);
        String caption =
                "How far each row moves the estimates: the generalized Cook distance, and the local influence of its"
                        + " weight. The rows with the largest Cook distances carry their keys."
                        + thinning(checks, "the tallest of each stretch is drawn");
        return new Plot("influence", "Influence by row", caption, figure.build(), checks.pointTable());
    }

    private static Panel stems(ModelChecks checks, String xTitle, String yTitle, ToDoubleFunction<RowPoint> height) {
        List<RowPoint> all = checks.points();
        double last = all.get(all.size() - 1).row();
        Set<Integer> stretches = new HashSet<>();
        List<RowPoint> tallestFirst = all.stream()
                .filter(point -> !Double.isNaN(height.applyAsDouble(point)))
                .sorted(Comparator.comparingDouble(height).reversed())
                .filter(point -> !checks.thinned()
                        || stretches.add((int) (STRETCHES * (point.row() - 1) / last))
                        || point.labelled())
                .toList();
        double tallest = tallestFirst.stream()
                .mapToDouble(height)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        Panel panel = new Panel(
                "", Scale.whole(xTitle, 0.5 - 0.02 * last, 0.5 + 1.02 * last), Scale.fromZero(yTitle, 1.03 * tallest));
        List<Mark> stems = new ArrayList<>();
        for (RowPoint point : tallestFirst) {
            stems.addAll(List.of(
                    new Mark((double) point.row(), 0),
                    new Mark((double) point.row(), height.applyAsDouble(point)),
                    Mark.GAP));
            if (point.labelled()) {
                panel.callout((double) point.row(), height.applyAsDouble(point), point.key());
            }
        }
        panel.marks(Style.line(Palette.tint(Palette.GREY, 0.5), 0.7), stems);
        List<RowPoint> marked = tallestFirst.subList(0, Math.min(tallestFirst.size(), MOST_STEMS_MARKED));
        Kinds.draw(
                panel,
                marked,
                RowPoint::kind,
                point -> new Mark(
                        (double) point.row(),
                        height.applyAsDouble(point),
                        name(point) + ": " + Numbers.significant(height.applyAsDouble(point), 3)));
        return panel;
    }

    private static String name(RowPoint point) {
        return Kinds.name(point.kind()) + " " + Wording.quoted(Widths.name(point.key()));
    }

    private static int patch(Scale scale, double value) {
        return (int) (PATCHES * scale.fraction(value));
    }

    private static String thinning(ModelChecks checks, String rule) {
        return checks.thinned() ? " Of " + Wording.count(checks.rowsUsed(), "row") + ", " + rule + "." : "";
    }
}
