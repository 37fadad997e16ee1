package org.bernoullibs.report;

import java.util.List;
import java.util.stream.Stream;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.study.ParameterSummary;
import org.bernoullibs.core.study.StudyResult;
import org.bernoullibs.core.study.StudySettings;
import org.bernoullibs.core.text.Wording;
import org.bernoullibs.report.page.Grid;
import org.bernoullibs.report.page.Page;
import org.bernoullibs.report.plot.Plot;
import org.bernoullibs.report.plot.StudyPlots;
import org.bernoullibs.report.text.Numbers;

/** A Monte Carlo study's plots and table. Every plot's table has {@link StudyResult#COLUMNS}. */
public final class StudyReport implements Report {
    private final StudyResult result;
    private final StudyPlots plots;

    private StudyReport(StudyResult result) {
        this.result = result;
        plots = new StudyPlots(result);
    }

    public static StudyReport of(StudyResult result) {
        return new StudyReport(result);
    }

    /** MSE, coverage and power in one figure, for where there is room for only one. */
    public Plot overview() {
        return plots.overview();
    }

    @Override
    public List<Plot> plots() {
        return Stream.of(StudyPlots.Measure.values()).map(plots::of).toList();
    }

    @Override
    public String page() {
        StudySettings settings = result.settings();
        ModelSpec spec = new ModelSpec(
                settings.scenario().structure(), settings.scenario().family(), settings.penalized());
        Page page = new Page("Monte Carlo study", spec.label())
                .warnings(result.warnings())
                .paragraphs(result.sentences())
                .section("Results")
                .table(grid(spec.family().shapeNames().get(0)))
                .section("Plots");
        plots().forEach(page::plot);
        return page.html();
    }

    private Grid grid(String shapeName) {
        Grid grid = new Grid(Stream.concat(
                        Stream.of(Grid.text("Parameter")),
                        Stream.of("Truth", "Mean", "Bias", "MSE", "Median error", "Coverage", "Power", "Fits used")
                                .map(Grid::number))
                .toList());
        String cell = "";
        for (ParameterSummary row : result.summaries()) {
            String title =
                    "n = " + Wording.whole(row.rows()) + ", " + shapeName + " = " + Wording.exact(row.shape()) + ": "
                            + Numbers.percent(row.boundaryShare().value()) + " on a boundary"
                            + (row.failedShare() > 0 ? ", " + Numbers.percent(row.failedShare()) + " failed" : "");
            if (!title.equals(cell)) {
                cell = title;
                grid.group(title);
            }
            grid.row(
                    row.term() + " (" + row.component().id() + ")",
                    Numbers.brief(row.truth()),
                    Numbers.significant(row.mean(), 3),
                    Numbers.significant(row.bias().value(), 2),
                    Numbers.significant(row.mse().value(), 3),
                    Numbers.significant(row.medianError().value(), 2),
                    Numbers.percent(row.coverage().value()),
                    Numbers.percent(row.power().value()),
                    Wording.whole(row.used()));
        }
        return grid.note("The plots and the output table give the Monte Carlo errors.");
    }
}
