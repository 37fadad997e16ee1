package org.bernoullibs.report;

import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.core.data.DataReport;
import org.bernoullibs.core.learn.PlainWords;
import org.bernoullibs.core.model.FitStatistics;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.text.Wording;
import org.bernoullibs.report.page.Grid;
import org.bernoullibs.report.page.Page;
import org.bernoullibs.report.text.Numbers;
import org.bernoullibs.report.text.Widths;

/** A fitted model on one page. It has no plots, since a model holds no data. */
public final class ModelReport {
    private ModelReport() {}

    public static String page(FittedModel model) {
        return whole(model).html();
    }

    /** The same page in the HTML that Swing can show. */
    public static String simplePage(FittedModel model) {
        return whole(model).simpleHtml();
    }

    private static Page whole(FittedModel model) {
        return details(head(model, model.warnings()).section("In plain words").paragraphs(PlainWords.of(model)), model);
    }

    /** A page's top: what was fitted, what went wrong, the headline figures and the coefficients. */
    static Page head(FittedModel model, List<String> warnings) {
        FitStatistics fit = model.estimate().statistics();
        DataReport data = model.data();
        Page page = new Page(
                "Model of " + Widths.name(model.settings().response().column()),
                model.estimate().spec().label());
        if (fit.status() == Status.BOUNDARY) {
            page.alert(
                    "This fit is on a boundary.",
                    "The likelihood has no finite maximum, so the marked terms have no estimate. The model still predicts.");
        }
        return page.warnings(warnings)
                .facts(List.of(
                        new Page.Fact("Status", fit.status().id()),
                        new Page.Fact("Rows used", Wording.whole(data.rowsUsed())),
                        new Page.Fact("Non-detects", ofCases(data.nonDetects(), data)),
                        new Page.Fact("Log-likelihood", Numbers.fixed(fit.logLik(), 2)),
                        new Page.Fact("AIC", Numbers.fixed(fit.aic(), 2)),
                        new Page.Fact("BIC", Numbers.fixed(fit.bic(), 2))))
                .section("Coefficients")
                .table(CoefficientGrid.of(model));
    }

    /** Adds the counts and measures that the headline leaves out. */
    static Page details(Page page, FittedModel model) {
        FitStatistics fit = model.estimate().statistics();
        DataReport data = model.data();
        Grid grid = new Grid(List.of(Grid.text("Item"), Grid.text("Value")))
                .row("Rows used", Wording.whole(data.rowsUsed()))
                .row("Rows dropped", Wording.whole(data.rowsDropped()));
        if (data.cases() != data.rowsUsed()) {
            grid.row("Cases, counting weights", Wording.whole(data.cases()));
        }
        grid.row("Exact values", ofCases(data.exact(), data)).row("Non-detects", ofCases(data.nonDetects(), data));
        if (data.aboveLimit() > 0) {
            grid.row("Above an upper limit", ofCases(data.aboveLimit(), data));
        }
        if (data.intervals() > 0) {
            grid.row("Intervals", ofCases(data.intervals(), data));
        }
        grid.row("Limits of the non-detects", limits(data.limits(), data.distinctLimits()))
                .row("Parameters", Wording.whole(fit.parameters()))
                .row("Iterations", Wording.whole(fit.iterations()));
        if (!Double.isNaN(fit.logLikLogScale())) {
            grid.row("Log-likelihood of the log response", Numbers.fixed(fit.logLikLogScale(), 2))
                    .row("AIC of the log response", Numbers.fixed(fit.aicLogScale(), 2))
                    .note("To compare families, use the figures at the top: they are on the response's own scale.");
        }
        return page.section("Data and fit").table(grid);
    }

    /** The lowest few of so many distinct limits. */
    static String limits(List<Double> lowest, long count) {
        List<String> shown =
                new ArrayList<>(lowest.stream().limit(8).map(Numbers::brief).toList());
        if (count > shown.size()) {
            shown.add("and " + Wording.whole(count - shown.size()) + " more");
        }
        return shown.isEmpty() ? "none" : String.join("; ", shown);
    }

    private static String ofCases(long count, DataReport data) {
        return Wording.whole(count) + " (" + Numbers.percent((double) count / data.cases()) + ")";
    }
}
