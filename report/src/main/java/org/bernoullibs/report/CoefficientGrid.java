package org.bernoullibs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.bernoullibs.core.learn.ModelTables;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.report.page.Grid;
import org.bernoullibs.report.text.Numbers;

/** Core's table of coefficients, set for reading. */
final class CoefficientGrid {
    private CoefficientGrid() {}

    static Grid of(FittedModel model) {
        Estimate estimate = model.estimate();
        ResultTable table = ModelTables.coefficients(model);
        List<String> ratios = new ArrayList<>();
        for (int i = 0; i < table.rows().size(); i++) {
            if (table.cell(i, "Ratio type") instanceof String type) {
                ratios.add("the " + type + " in the " + table.cell(i, "Component") + " component");
            }
        }
        String interval = Numbers.level(estimate.inference().level()) + " interval";
        List<Grid.Heading> headings = new ArrayList<>(List.of(
                Grid.text("Variable"),
                Grid.number("Coeff."),
                Grid.number("Std. Err."),
                Grid.number(interval),
                Grid.number("P>|z|")));
        if (!ratios.isEmpty()) {
            headings.addAll(List.of(Grid.number("Ratio"), Grid.number(interval)));
        }
        Grid grid = new Grid(headings);
        for (int i = 0; i < table.rows().size(); i++) {
            Coefficient row = estimate.coefficients().get(i);
            if (i == 0 || estimate.coefficients().get(i - 1).component() != row.component()) {
                grid.group(title(row.component(), estimate));
            }
            if (row.state() == Coefficient.State.ESTIMATED) {
                grid.row(Grid.Tone.PLAIN, cells(row, table, i).subList(0, headings.size()));
            } else {
                grid.row(Grid.Tone.FLAGGED, List.of(row.term(), remark(row)));
            }
        }
        String ratio = ratios.isEmpty()
                ? ""
                : " The ratio is exp(Coeff.): "
                        + String.join(", and ", ratios.stream().distinct().toList()) + ".";
        return grid.note(method(model) + ratio);
    }

    private static List<String> cells(Coefficient row, ResultTable table, int i) {
        boolean ratio = table.cell(i, "Ratio type") != null;
        double ratioWidth = ratio(row.upper()) - ratio(row.lower());
        DoubleFunction<String> number = value -> Numbers.estimate(value, row.se(), 3);
        DoubleFunction<String> exponential = value -> Numbers.distinctly(ratio(value), ratioWidth);
        return List.of(
                row.term(),
                number.apply(row.value()),
                number.apply(row.se()),
                interval(row, number),
                table.cell(i, "P>|z|") instanceof Double p ? Numbers.pValue(p) : "",
                ratio ? exponential.apply(row.value()) : "",
                ratio ? interval(row, exponential) : "");
    }

    /** Missing where a finite coefficient's ratio would read as exactly zero or as infinite. */
    private static double ratio(double log) {
        return Double.isFinite(log) && Math.abs(log) > 700 ? Double.NaN : Math.exp(log);
    }

    private static String interval(Coefficient row, DoubleFunction<String> format) {
        if (Double.isNaN(row.lower()) && Double.isNaN(row.upper())) {
            return Numbers.MISSING;
        }
        return DoubleStream.of(row.lower(), row.upper())
                .mapToObj(bound -> Double.isNaN(bound) ? Numbers.NO_BOUND : format.apply(bound))
                .collect(Collectors.joining(" to "));
    }

    private static String remark(Coefficient row) {
        return row.state() == Coefficient.State.ALIASED
                ? "Aliased: constant, or a combination of other terms"
                : "On the boundary: no estimate (the search stopped at " + Numbers.significant(row.value(), 3) + ")";
    }

    private static String title(Component component, Estimate estimate) {
        return switch (component) {
            case CONTINUOUS ->
                "Continuous component" + (estimate.spec().structure().hasLogit() ? ": the value among responders" : "");
            case LOGIT ->
                "Logit component: the chance of responding" + (estimate.spec().isPenalized() ? " (penalized)" : "");
            case SHAPE -> "Shape";
        };
    }

    private static String method(FittedModel model) {
        Inference inference = model.estimate().inference();
        String robust = model.settings().clusterColumn() == null ? "Sandwich" : "Cluster-robust";
        return (inference.standardErrors() == Inference.StandardErrors.MODEL ? "Model-based" : robust)
                + " standard errors; "
                + (inference.intervals() == Inference.Intervals.WALD ? "Wald" : "profile-likelihood")
                + " intervals.";
    }
}
