package org.bernoullibs.report.plot;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.bernoullibs.core.family.Normal;
import org.bernoullibs.core.residual.EnvelopeTest;
import org.bernoullibs.core.residual.ModelChecks;
import org.bernoullibs.core.residual.QqPoint;
import org.bernoullibs.core.text.Wording;
import org.bernoullibs.report.chart.Figure;
import org.bernoullibs.report.chart.Mark;
import org.bernoullibs.report.chart.Marker;
import org.bernoullibs.report.chart.Palette;
import org.bernoullibs.report.chart.Panel;
import org.bernoullibs.report.chart.Scale;
import org.bernoullibs.report.chart.Style;
import org.bernoullibs.report.text.Numbers;

/**
 * The sorted GCS residuals in their simulated envelope. On the exponential scale most rows crowd into one corner, and
 * with many rows the envelope is thinner than a line; so a second panel shows the departures alone.
 */
public final class QqPlot {
    private static final Style SIMULTANEOUS = Style.shade(Palette.GREY, 0.17);
    private static final Style POINTWISE = Style.shade(Palette.GREY, 0.38);
    private static final Style MEDIAN = Style.line(Palette.INK, 1).withDashes();
    private static final Style OUTSIDE = Style.solid(Palette.INK, Marker.CIRCLE, 1.2);

    private QqPlot() {}

    public static Plot of(ModelChecks checks) {
        List<QqPoint> points = checks.qq();
        Figure.Builder figure = Figure.builder();
        Kinds.keys(figure, points, QqPoint::kind);
        Panel main = panel(
                points, "Quantile of Exp(1)", "GCS residual", (point, value) -> new Mark(point.theoretical(), value));
        String caption =
                "The sorted generalized Cox-Snell residuals. Non-detects pile up, so even a true model does not"
                        + " follow the diagonal";
        if (checks.test().isEmpty()) {
            double end = points.get(points.size() - 1).theoretical();
            figure.row(320, main.marks(Style.GUIDE, List.of(new Mark(0, 0), new Mark(end, end))))
                    .key(Style.GUIDE, "Diagonal");
            caption += ". Make the envelope to judge the fit.";
        } else {
            EnvelopeTest test = checks.test().orElseThrow();
            Panel worm = panel(points, "Quantile of N(0, 1)", "Departure from median", QqPlot::departure);
            figure.row(260, main).row(160, worm);
            if (points.stream().anyMatch(QqPoint::outside)) {
                figure.key(OUTSIDE, "Outside the simultaneous band");
            }
            String level = Numbers.level(test.level());
            figure.key(MEDIAN, "Simulated median")
                    .key(POINTWISE, level + " pointwise")
                    .key(SIMULTANEOUS, level + " simultaneous");
            caption += ": compare them with the envelope of " + Wording.count(test.replicates(), "simulated sample")
                    + " ("
                    + Wording.pValue(test.pValue())
                    + "). Under a true model, all points lie inside the simultaneous band in "
                    + level + " of samples. Below, the same points as normal scores, less the simulated median.";
        }
        long cases = points.get(points.size() - 1).rank();
        if (points.size() < cases) {
            caption += " Shown are " + Wording.whole(points.size()) + " of " + Wording.count(cases, "rank")
                    + ", with both tails.";
        }
        return new Plot("qq", "QQ plot of the residuals", caption, figure.build(), checks.qqTable());
    }

    /** The placing turns a residual at a point's rank into a position. */
    private static Panel panel(
            List<QqPoint> points, String xTitle, String yTitle, BiFunction<QqPoint, Double, Mark> placing) {
        List<Mark> observed = line(points, placing, QqPoint::observed);
        List<Mark> lowest = line(points, placing, point -> point.simultaneous().lower());
        List<Mark> highest = line(points, placing, point -> point.simultaneous().upper());
        DoubleStream heights = List.of(observed, lowest, highest).stream()
                .flatMap(List::stream)
                .mapToDouble(Mark::y);
        Panel panel = new Panel(
                        "", Scale.linear(xTitle, observed.stream().mapToDouble(Mark::x)), Scale.linear(yTitle, heights))
                .band(SIMULTANEOUS, lowest, highest)
                .band(
                        POINTWISE,
                        line(points, placing, point -> point.pointwise().lower()),
                        line(points, placing, point -> point.pointwise().upper()))
                .marks(MEDIAN, line(points, placing, QqPoint::median));
        Kinds.draw(
                panel,
                points,
                QqPoint::kind,
                point -> placing.apply(point, point.observed()).withTip(tip(point)));
        return panel.marks(
                OUTSIDE, line(points.stream().filter(QqPoint::outside).toList(), placing, QqPoint::observed));
    }

    private static List<Mark> line(
            List<QqPoint> points, BiFunction<QqPoint, Double, Mark> placing, ToDoubleFunction<QqPoint> value) {
        return points.stream()
                .map(point -> placing.apply(point, value.applyAsDouble(point)))
                .toList();
    }

    private static Mark departure(QqPoint point, double residual) {
        return new Mark(normalScore(point.theoretical()), normalScore(residual) - normalScore(point.median()));
    }

    /** A residual is −log S, and a band may be unbounded. */
    private static double normalScore(double residual) {
        if (Double.isNaN(residual) || residual == Double.POSITIVE_INFINITY) {
            return residual;
        }
        return residual <= 0 ? Double.NEGATIVE_INFINITY : -Normal.quantileOfLog(-residual);
    }

    private static String tip(QqPoint point) {
        return Kinds.name(point.kind()) + ", rank " + Wording.whole(point.rank()) + ": "
                + Numbers.significant(point.observed(), 3)
                + (Double.isNaN(point.median()) ? "" : ", expected " + Numbers.significant(point.median(), 3))
                + (point.outside() ? ", outside the band" : "");
    }
}
