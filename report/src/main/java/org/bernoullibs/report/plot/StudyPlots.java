package org.bernoullibs.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.study.ParameterSummary;
import org.bernoullibs.core.study.StudyResult;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.core.text.Wording;
import org.bernoullibs.report.chart.Figure;
import org.bernoullibs.report.chart.Mark;
import org.bernoullibs.report.chart.Panel;
import org.bernoullibs.report.chart.Scale;
import org.bernoullibs.report.chart.Style;
import org.bernoullibs.report.text.Numbers;

/** A study's results against the sample size: a panel for each parameter, and a line for each shape. */
public final class StudyPlots {
    private static final int MOST_PARAMETERS = 12;
    private static final int MOST_SHAPES = 7;
    private static final int MOST_SIZES_TICKED = 6;
    private static final double ERRORS = 1.96;

    private final ResultTable table;
    private final double level;
    private final String shapeName;
    private final List<Double> shapes;
    private final Map<String, List<ParameterSummary>> parameters = new LinkedHashMap<>();
    private final Scale x;
    private final String omitted;

    /** What is plotted. */
    public enum Measure {
        BIAS("bias", "Bias", "Bias"),
        MSE("mse", "Mean squared error", "MSE"),
        COVERAGE("coverage", "Coverage of the intervals", "Coverage (%)"),
        POWER("power", "Power", "Power (%)");

        private final String id;
        private final String title;
        private final String axis;

        Measure(String id, String title, String axis) {
            this.id = id;
            this.title = title;
            this.axis = axis;
        }

        private ParameterSummary.Figure of(ParameterSummary summary) {
            return switch (this) {
                case BIAS -> summary.bias();
                case MSE -> summary.mse();
                case COVERAGE -> inPercent(summary.coverage());
                case POWER -> inPercent(summary.power());
            };
        }

        private static ParameterSummary.Figure inPercent(ParameterSummary.Figure share) {
            return new ParameterSummary.Figure(100 * share.value(), 100 * share.error());
        }

        /** So many errors from the value, within what the measure can be. An MSE's go on the log scale. */
        private double bound(ParameterSummary.Figure figure, double errors) {
            double shift = errors * figure.error();
            return switch (this) {
                case BIAS -> figure.value() + shift;
                case MSE -> figure.value() * Math.exp(shift / figure.value());
                case COVERAGE, POWER -> Math.max(0, Math.min(100, figure.value() + shift));
            };
        }

        private String reading() {
            return switch (this) {
                case BIAS -> "The mean of estimate minus truth.";
                case MSE -> "The mean of the squared errors, on a log scale.";
                case COVERAGE -> "The share of intervals that hold the truth; the dashed line is their nominal level.";
                case POWER -> "The share of intervals that exclude zero.";
            };
        }
    }

    public StudyPlots(StudyResult result) {
        table = result.table();
        level = result.settings().inference().level();
        shapeName = result.settings().scenario().family().shapeNames().get(0);
        shapes = result.settings().shapes().stream().limit(MOST_SHAPES).toList();
        List<String> names =
                result.summaries().stream().map(StudyPlots::name).distinct().toList();
        names.stream()
                .limit(MOST_PARAMETERS)
                .forEach(name -> parameters.put(
                        name,
                        result.summaries().stream()
                                .filter(summary -> name(summary).equals(name) && shapes.contains(summary.shape()))
                                .sorted(Comparator.comparingInt(ParameterSummary::rows))
                                .toList()));
        double[] sizes = result.settings().sizes().stream()
                .mapToDouble(Integer::doubleValue)
                .sorted()
                .toArray();
        boolean log = sizes[sizes.length - 1] > 12 * sizes[0];
        Scale axis = Scale.of(log, "Sample size" + (log ? " (log scale)" : ""), DoubleStream.of(sizes));
        x = sizes.length <= MOST_SIZES_TICKED ? axis.withTicks(sizes) : axis;
        omitted = firstOf(MOST_PARAMETERS, names.size(), "parameter")
                + firstOf(MOST_SHAPES, result.settings().shapes().size(), "shape");
    }

    /** One measure, for every parameter that has it. */
    public Plot of(Measure measure) {
        List<String> names =
                parameters.keySet().stream().filter(name -> has(measure, name)).toList();
        int across = names.size() == 2 || names.size() == 4 ? 2 : 3;
        List<Panel> panels = new ArrayList<>();
        for (String name : names) {
            Scale axis = panels.size() + across < names.size() ? x.withTitle("") : x;
            panels.add(panel(measure, name, name, axis, panels.size() % across == 0 ? measure.axis : ""));
        }
        return plot(
                measure.id, measure.title, measure.reading(), Figure.builder().grid(140, across, panels));
    }

    /** MSE, coverage and power side by side, with a row for each parameter. */
    public Plot overview() {
        Figure.Builder figure = Figure.builder();
        List<String> names = List.copyOf(parameters.keySet());
        for (String name : names) {
            Scale axis = name.equals(names.get(names.size() - 1)) ? x : x.withTitle("");
            List<Panel> row = new ArrayList<>();
            for (Measure measure : List.of(Measure.MSE, Measure.COVERAGE, Measure.POWER)) {
                if (has(measure, name)) {
                    row.add(panel(measure, name, row.isEmpty() ? name : "", axis, measure.axis));
                }
            }
            figure.grid(100, 3, row);
        }
        return plot(
                "study",
                "MSE, coverage and power",
                "The MSE is on a log scale. The dashed line is the nominal level.",
                figure);
    }

    private Plot plot(String id, String title, String reading, Figure.Builder figure) {
        for (int i = 0; i < shapes.size(); i++) {
            figure.key(Style.series(i), shapeName + " = " + Numbers.brief(shapes.get(i)));
        }
        return new Plot(id, title, reading + " Bars are 95% Monte Carlo intervals." + omitted, figure.build(), table);
    }

    /** A shape is positive, so there is no power to tell it from zero. */
    private boolean has(Measure measure, String name) {
        return measure != Measure.POWER || summaries(name).get(0).component() != Component.SHAPE;
    }

    private Panel panel(Measure measure, String name, String title, Scale axis, String yTitle) {
        Panel panel = new Panel(title, axis, scale(measure, summaries(name), yTitle));
        if (measure == Measure.BIAS || measure == Measure.COVERAGE) {
            panel.horizontal(Style.GUIDE, measure == Measure.BIAS ? 0 : 100 * level);
        }
        for (int i = 0; i < shapes.size(); i++) {
            double shape = shapes.get(i);
            List<Mark> line = new ArrayList<>();
            List<Mark> bars = new ArrayList<>();
            for (ParameterSummary summary : summaries(name)) {
                if (summary.shape() == shape) {
                    ParameterSummary.Figure figure = measure.of(summary);
                    line.add(new Mark(summary.rows(), figure.value(), tip(measure, summary)));
                    bars.addAll(List.of(
                            Mark.GAP,
                            new Mark(summary.rows(), measure.bound(figure, -ERRORS)),
                            new Mark(summary.rows(), measure.bound(figure, ERRORS))));
                }
            }
            panel.marks(Style.line(Style.series(i).color(), 0.8), bars).marks(Style.series(i), line);
        }
        return panel;
    }

    private Scale scale(Measure measure, List<ParameterSummary> summaries, String title) {
        DoubleStream values = summaries.stream()
                .map(measure::of)
                .flatMapToDouble(figure ->
                        DoubleStream.of(figure.value(), measure.bound(figure, -ERRORS), measure.bound(figure, ERRORS)));
        return switch (measure) {
            case BIAS -> Scale.linear(title, DoubleStream.concat(values, DoubleStream.of(0)));
            case MSE -> Scale.log(title, values);
            case COVERAGE ->
                Scale.linear(
                        title,
                        DoubleStream.concat(values, DoubleStream.of(100 * level - 5, 100 * level + 5))
                                .map(value -> Math.min(100, value)));
            case POWER -> Scale.linear(title, DoubleStream.of(0, 100));
        };
    }

    private String tip(Measure measure, ParameterSummary summary) {
        ParameterSummary.Figure figure = measure.of(summary);
        return "n = " + Wording.whole(summary.rows()) + ", " + shapeName + " = " + Numbers.brief(summary.shape()) + ": "
                + Numbers.significant(figure.value(), 3) + " (Monte Carlo SE " + Numbers.significant(figure.error(), 2)
                + "), from "
                + Wording.count(summary.used(), "fit");
    }

    private List<ParameterSummary> summaries(String name) {
        return parameters.getOrDefault(name, List.of());
    }

    private static String name(ParameterSummary summary) {
        return switch (summary.component()) {
                    case CONTINUOUS -> "Continuous: ";
                    case LOGIT -> "Logit: ";
                    case SHAPE -> "Shape: ";
                }
                + summary.term();
    }

    private static String firstOf(int most, int count, String noun) {
        return count > most ? " Only the first " + most + " of " + Wording.count(count, noun) + " are shown." : "";
    }
}
