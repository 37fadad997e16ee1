package org.bernoullibs.report;

import java.util.List;
import java.util.Objects;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.learn.HypothesisTest;
import org.bernoullibs.core.learn.LearnResult;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.text.Wording;
import org.bernoullibs.report.page.Grid;
import org.bernoullibs.report.page.Page;
import org.bernoullibs.report.plot.CoefficientPlot;
import org.bernoullibs.report.plot.DistributionPlot;
import org.bernoullibs.report.plot.Plot;
import org.bernoullibs.report.text.Numbers;

/** A fit: its table, its plain words and its two plots. It keeps no row of the data. */
public final class LearnerReport implements Report {
    /** The columns of the table of {@link #distribution}. */
    public static final List<Column> DISTRIBUTION_COLUMNS = DistributionPlot.COLUMNS;

    private final FittedModel model;
    private final List<HypothesisTest> tests;
    private final List<String> sentences;
    private final List<String> warnings;
    private final Plot coefficients;
    private final Plot distribution;

    private LearnerReport(LearnResult result) {
        Dataset dataset = result.data().dataset();
        model = result.model();
        tests = result.tests();
        sentences = result.sentences();
        warnings = result.warnings();
        coefficients = CoefficientPlot.of(model.estimate(), dataset);
        distribution = DistributionPlot.of(model, dataset);
    }

    public static LearnerReport of(LearnResult result) {
        return new LearnerReport(result);
    }

    public Plot coefficients() {
        return coefficients;
    }

    /** The fitted against the observed distribution. */
    public Plot distribution() {
        return distribution;
    }

    @Override
    public List<Plot> plots() {
        return List.of(coefficients, distribution);
    }

    @Override
    public String page() {
        return ModelReport.details(fit(warnings), model).html();
    }

    /** The page without its closing details, under the given warnings. */
    Page fit(List<String> shownWarnings) {
        Page page = ModelReport.head(model, shownWarnings);
        if (!tests.isEmpty()) {
            page.section("Likelihood-ratio tests").table(testGrid());
        }
        return page.section("In plain words")
                .paragraphs(sentences)
                .section("Plots")
                .plot(coefficients)
                .plot(distribution);
    }

    private Grid testGrid() {
        Grid grid = new Grid(
                List.of(Grid.text("Test"), Grid.number("Statistic"), Grid.number("Reference"), Grid.number("p-value")));
        for (HypothesisTest test : tests) {
            String name = test.kind() == HypothesisTest.Kind.TERM
                    ? Objects.requireNonNull(test.covariate()) + " ("
                            + test.component().id() + ")"
                    : "Point mass, mixture against tobit";
            grid.row(
                    name,
                    Numbers.fixed(test.statistic(), 2),
                    test.kind() == HypothesisTest.Kind.TERM
                            ? "χ², " + test.df() + " df"
                            : Wording.count(test.replicates(), "sample"),
                    Numbers.pValue(test.p()));
            if (!test.note().isEmpty()) {
                grid.note(name + ": " + test.note());
            }
        }
        return grid;
    }
}
