package org.bernoullibs.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.DesignMatrix;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.core.text.Wording;
import org.bernoullibs.report.chart.Anchor;
import org.bernoullibs.report.chart.Figure;
import org.bernoullibs.report.chart.Mark;
import org.bernoullibs.report.chart.Marker;
import org.bernoullibs.report.chart.Palette;
import org.bernoullibs.report.chart.Panel;
import org.bernoullibs.report.chart.Scale;
import org.bernoullibs.report.chart.Style;
import org.bernoullibs.report.text.Numbers;

/** A forest plot of each component's coefficients. Terms too many to name are ranked in a panel of their own. */
public final class CoefficientPlot {
    public static final List<Column> COLUMNS = List.of(
            Column.text("Component"),
            Column.text("Variable"),
            Column.number("Step"),
            Column.number("Coeff. per step"),
            Column.number("CI lower"),
            Column.number("CI upper"),
            Column.text("Note"));

    private static final int MOST_LEVELS_NAMED = 20;
    private static final int MOST_TERMS_NAMED = 30;
    private static final int EXTREMES_NAMED = 3;
    private static final double WIDEST_INTERVAL = 10;
    private static final Style POINT = Style.solid(Palette.BLUE, Marker.SQUARE, 3.8);
    private static final Style INTERVAL = Style.line(Palette.BLUE, 1.6);

    private final Estimate estimate;
    private final Figure.Builder figure = Figure.builder();
    private final ResultTable.Builder table = ResultTable.builder(COLUMNS);
    private boolean stepped;
    private boolean cut;

    private CoefficientPlot(Estimate estimate) {
        this.estimate = estimate;
    }

    /** The dataset is the one that the estimate was fitted to. */
    public static Plot of(Estimate estimate, Dataset dataset) {
        CoefficientPlot plot = new CoefficientPlot(estimate);
        ModelSpec spec = estimate.spec();
        plot.add(Component.CONTINUOUS, dataset.continuous(), "Continuous component");
        if (spec.structure().hasLogit()) {
            plot.add(Component.LOGIT, dataset.logit(), "Logit component" + (spec.isPenalized() ? ", penalized" : ""));
        }
        String interval = Numbers.level(estimate.inference().level()) + " confidence interval";
        plot.figure.key(POINT.withWidth(1.6), "Estimate and " + interval);
        String caption = "Each estimate with its " + interval + ". An intercept is shown only where it stands alone."
                + (plot.stepped ? " A term marked \"per\" shows the effect of that step in its covariate." : "")
                + (plot.cut
                        ? " An arrow marks an interval that goes on past the axis, or has no bound on that side."
                        : "");
        return new Plot("coefficients", "Coefficients", caption, plot.figure.build(), plot.table.build());
    }

    private void add(Component component, DesignMatrix matrix, String title) {
        List<PlottedTerm> terms = PlottedTerm.of(
                estimate.coefficients().stream()
                        .filter(row -> row.component() == component)
                        .toList(),
                matrix);
        for (PlottedTerm term : terms) {
            stepped |= term.step() != 1;
            table.add(
                    component.id(),
                    term.coefficient().term(),
                    term.step(),
                    term.estimate(),
                    term.lower(),
                    term.upper(),
                    term.isEstimated() ? null : term.result());
        }
        int widest = terms.stream()
                                .filter(term -> term.siblings() <= MOST_LEVELS_NAMED)
                                .count()
                        > MOST_TERMS_NAMED
                ? 0
                : MOST_LEVELS_NAMED;
        List<PlottedTerm> named =
                terms.stream().filter(term -> term.siblings() <= widest).toList();
        List<PlottedTerm> many =
                terms.stream().filter(term -> term.siblings() > widest).toList();
        String unit = unit(component, matrix.design().width() > 1);
        if (!named.isEmpty()) {
            figure.row(22 * named.size() + 6, forest(title, unit, named));
        }
        if (!many.isEmpty()) {
            figure.row(
                    220,
                    ranked(
                            title + ": " + Wording.count(many.size(), named.isEmpty() ? "term" : "further term"),
                            unit,
                            many));
        }
    }

    private String unit(Component component, boolean slopes) {
        ModelSpec spec = estimate.spec();
        if (component == Component.LOGIT) {
            return slopes ? "Log odds ratio of responding" : "Log odds of responding";
        }
        if (!slopes) {
            return spec.family().logScale() ? "Location on the log scale" : "Location";
        }
        if (spec.structure().givesMedianRatios() && spec.family().givesMedianRatios()) {
            return "Log ratio of medians";
        }
        return spec.family().logScale() ? "Shift on the log scale" : "Shift in location";
    }

    private Panel forest(String title, String unit, List<PlottedTerm> terms) {
        Scale x = scale(unit, terms);
        Panel panel = new Panel(
                title, x, Scale.rows(terms.stream().map(PlottedTerm::label).toList()));
        panel.vertical(Style.GUIDE, 0);
        for (int i = 0; i < terms.size(); i++) {
            PlottedTerm term = terms.get(i);
            panel.beside(i, term.result());
            if (term.hasInterval()) {
                Mark left = new Mark(end(x, term.lower(), 0.02), i);
                Mark right = new Mark(end(x, term.upper(), 0.98), i);
                panel.marks(INTERVAL, List.of(left, right));
                arrow(panel, left, term.lower(), Marker.LEFT);
                arrow(panel, right, term.upper(), Marker.RIGHT);
            }
            panel.marks(POINT, List.of(new Mark(term.estimate(), i, term.tip())));
        }
        return panel;
    }

    /** Where an interval's line ends: at its bound, or at the given edge if it has none or that lies outside. */
    private double end(Scale scale, double bound, double edge) {
        double at = scale.fraction(bound);
        if (at >= 0 && at <= 1) {
            return bound;
        }
        return scale.valueAt(Double.isNaN(at) ? edge : Math.max(0.02, Math.min(0.98, at)));
    }

    private void arrow(Panel panel, Mark end, double bound, Marker direction) {
        if (end.x() != bound) {
            cut = true;
            panel.marks(Style.solid(Palette.BLUE, direction, 3.4), List.of(end));
        }
    }

    private Panel ranked(String title, String unit, List<PlottedTerm> all) {
        List<PlottedTerm> terms = all.stream()
                .filter(PlottedTerm::isEstimated)
                .sorted(Comparator.comparingDouble(PlottedTerm::estimate))
                .toList();
        int count = terms.size();
        String omitted =
                count < all.size() ? " (" + Wording.whole(all.size() - count) + " without one are left out)" : "";
        Scale x = Scale.whole("Rank of the estimate" + omitted, 0.5 - 0.02 * count, 1.02 * count + 1);
        Scale y = scale(unit, terms);
        List<Mark> lines = new ArrayList<>();
        List<Mark> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            PlottedTerm term = terms.get(i);
            if (term.hasInterval()) {
                lines.addAll(List.of(
                        new Mark(i + 1, end(y, term.lower(), 0)), new Mark(i + 1, end(y, term.upper(), 1)), Mark.GAP));
            }
            points.add(new Mark(i + 1, term.estimate(), term.tip()));
        }
        Panel panel = new Panel(title, x, y)
                .marks(Style.line(Palette.tint(Palette.BLUE, 0.4), count > 100 ? 0.9 : 1.4), lines)
                .horizontal(Style.GUIDE, 0)
                .marks(Style.solid(Palette.BLUE, Marker.SQUARE, count > 100 ? 1.4 : 2.4), points);
        // The ranking leaves two corners empty.
        int named = Math.min(EXTREMES_NAMED, count / 2);
        for (int i = 0; i < named; i++) {
            String highest =
                    (i == 0 ? "Highest: " : "then ") + terms.get(count - 1 - i).shortLabel();
            String lowest = (i == 0 ? "Lowest: " : "then ") + terms.get(i).shortLabel();
            panel.note(x.valueAt(0.02), y.valueAt(0.96 - 0.07 * i), Anchor.START, highest);
            panel.note(x.valueAt(0.99), y.valueAt(0.05 + 0.07 * (named - 1 - i)), Anchor.END, lowest);
        }
        return panel;
    }

    /** Covers zero and the terms, but lets no interval many times the usual width flatten all the others. */
    private static Scale scale(String title, List<PlottedTerm> terms) {
        double[] widths = terms.stream()
                .mapToDouble(term -> term.upper() - term.lower())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double widest =
                widths.length == 0 ? Double.POSITIVE_INFINITY : WIDEST_INTERVAL * widths[(widths.length - 1) / 2];
        DoubleStream.Builder values = DoubleStream.builder().add(0);
        for (PlottedTerm term : terms) {
            double reach = term.upper() - term.lower() <= widest ? Double.POSITIVE_INFINITY : widest / 5;
            values.add(term.estimate())
                    .add(Math.max(term.lower(), term.estimate() - reach))
                    .add(Math.min(term.upper(), term.estimate() + reach));
            if (Double.isFinite(term.lower()) != Double.isFinite(term.upper())) {
                // Room for the arrow on the open side.
                double half = term.estimate() - (Double.isFinite(term.lower()) ? term.lower() : term.upper());
                values.add(term.estimate() + Math.copySign(Math.min(Math.abs(half), reach), half));
            }
        }
        return Scale.linear(title, values.build());
    }
}
