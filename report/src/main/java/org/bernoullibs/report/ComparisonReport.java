package org.bernoullibs.report;

import java.util.List;
import org.bernoullibs.core.compare.Candidate;
import org.bernoullibs.core.compare.Comparison;
import org.bernoullibs.core.compare.Criterion;
import org.bernoullibs.core.model.FitStatistics;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.text.Wording;
import org.bernoullibs.report.page.Grid;
import org.bernoullibs.report.page.Page;
import org.bernoullibs.report.plot.Plot;
import org.bernoullibs.report.plot.RankingPlot;
import org.bernoullibs.report.text.Numbers;

/** Models of the same rows, ranked in a table and a plot. */
public final class ComparisonReport implements Report {
    private final Comparison comparison;
    private final Plot ranking;

    private ComparisonReport(Comparison comparison) {
        this.comparison = comparison;
        ranking = RankingPlot.of(comparison);
    }

    public static ComparisonReport of(Comparison comparison) {
        return new ComparisonReport(comparison);
    }

    /** Its table has {@link Comparison#COLUMNS}. */
    public Plot ranking() {
        return ranking;
    }

    @Override
    public List<Plot> plots() {
        return List.of(ranking);
    }

    @Override
    public String page() {
        Page page = new Page("Model comparison", "");
        if (comparison.best().isEmpty()) {
            page.alert("No model is selected.", "Every fit failed or is on a boundary.");
        }
        page.warnings(comparison.warnings())
                .paragraphs(comparison.sentences())
                .section("Ranking")
                .table(grid())
                .plot(ranking);
        List<Candidate> noted = comparison.candidates().stream()
                .filter(candidate -> !candidate.note().isEmpty())
                .toList();
        if (!noted.isEmpty()) {
            page.section("Notes on the fits");
            noted.forEach(candidate -> page.remark(candidate.spec().label() + ".", candidate.note()));
        }
        return page.html();
    }

    private Grid grid() {
        Criterion criterion = comparison.criterion();
        Grid grid = new Grid(List.of(
                Grid.text("Model"),
                Grid.text("Status"),
                Grid.number("Params"),
                Grid.number("Log-lik."),
                Grid.number("AIC"),
                Grid.number("ΔAIC"),
                Grid.number("BIC"),
                Grid.number("ΔBIC"),
                Grid.number(criterion + " weight")));
        for (Candidate candidate : comparison.candidates()) {
            if (candidate.statistics().isEmpty()) {
                grid.row(Grid.Tone.FLAGGED, List.of(candidate.spec().label(), "failed"));
                continue;
            }
            FitStatistics fit = candidate.statistics().orElseThrow();
            Grid.Tone tone = fit.status() == Status.BOUNDARY ? Grid.Tone.FLAGGED : Grid.Tone.PLAIN;
            grid.row(
                    candidate.selected() ? Grid.Tone.CHOSEN : tone,
                    List.of(
                            candidate.spec().label(),
                            candidate.selected() ? "selected" : candidate.status(),
                            Wording.whole(fit.parameters()),
                            Numbers.fixed(fit.logLik(), 2),
                            Numbers.fixed(candidate.aic().value(), 2),
                            Numbers.fixed(candidate.aic().difference(), 2),
                            Numbers.fixed(candidate.bic().value(), 2),
                            Numbers.fixed(candidate.bic().difference(), 2),
                            Numbers.percent(candidate.score(criterion).weight())));
        }
        return grid;
    }
}
