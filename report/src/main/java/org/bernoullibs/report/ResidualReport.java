package org.bernoullibs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bernoullibs.core.residual.EnvelopeTest;
import org.bernoullibs.core.residual.ModelChecks;
import org.bernoullibs.core.residual.ResidualResult;
import org.bernoullibs.core.residual.RowPoint;
import org.bernoullibs.core.text.Wording;
import org.bernoullibs.report.page.Grid;
import org.bernoullibs.report.page.Page;
import org.bernoullibs.report.plot.Plot;
import org.bernoullibs.report.plot.QqPlot;
import org.bernoullibs.report.plot.RowPlots;
import org.bernoullibs.report.text.Numbers;

/** The checks of a model on a table: the envelope test, three plots and the most influential rows. */
public final class ResidualReport implements Report {
    private final ModelChecks checks;
    private final List<String> warnings;
    private final Plot qq;
    private final Plot fitted;
    private final Plot influence;

    private ResidualReport(ResidualResult result) {
        checks = result.checks();
        warnings = result.warnings();
        qq = QqPlot.of(checks);
        fitted = RowPlots.fitted(checks);
        influence = RowPlots.influence(checks);
    }

    public static ResidualReport of(ResidualResult result) {
        return new ResidualReport(result);
    }

    /** Its table has {@link ModelChecks#QQ_COLUMNS}. */
    public Plot qq() {
        return qq;
    }

    /** Residuals against fitted values. Its table has {@link ModelChecks#POINT_COLUMNS}. */
    public Plot fitted() {
        return fitted;
    }

    /** Its table is that of {@link #fitted}. */
    public Plot influence() {
        return influence;
    }

    @Override
    public List<Plot> plots() {
        return List.of(qq, fitted, influence);
    }

    @Override
    public String page() {
        return addTo(new Page("Residuals", checks.model()).warnings(warnings())).html();
    }

    /** Core's warnings, after a rejection by the envelope test: that must not be missed far down a page. */
    List<String> warnings() {
        Stream<String> rejection = checks.test().filter(EnvelopeTest::rejects).stream()
                .map(test -> "The model does not describe these data well (envelope test, "
                        + Wording.pValue(test.pValue()) + "). The QQ plot shows where.");
        return Stream.concat(rejection, warnings.stream()).toList();
    }

    Page addTo(Page page) {
        List<Page.Fact> facts = new ArrayList<>(List.of(new Page.Fact("Rows used", Wording.whole(checks.rowsUsed()))));
        checks.test()
                .ifPresent(test -> facts.addAll(List.of(
                        new Page.Fact("Envelope test, p-value", Numbers.pValue(test.pValue())),
                        new Page.Fact("Simulated samples", Wording.whole(test.replicates())),
                        new Page.Fact(
                                "Failed refits", test.refitted() ? Wording.whole(test.failed()) : "not refitted"))));
        page.facts(facts).paragraphs(checks.sentences());
        plots().forEach(page::plot);
        return checks.mostInfluential().isEmpty()
                ? page
                : page.section("Most influential rows").table(influential());
    }

    private Grid influential() {
        Grid grid = new Grid(List.of(
                Grid.text("Row key"),
                Grid.number("Cook distance"),
                Grid.number("Local influence"),
                Grid.number("GCS residual"),
                Grid.number("Quantile residual")));
        for (RowPoint point : checks.mostInfluential()) {
            grid.row(
                    point.key(),
                    Numbers.significant(point.cookDistance(), 3),
                    Numbers.significant(point.localInfluence(), 3),
                    Numbers.fixed(point.gcs(), 2),
                    Numbers.fixed(point.quantileResidual(), 2));
        }
        return grid;
    }
}
