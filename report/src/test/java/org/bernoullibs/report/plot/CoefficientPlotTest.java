package org.bernoullibs.report.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bernoullibs.core.learn.LearnResult;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.core.table.Table;
import org.bernoullibs.report.Documents;
import org.bernoullibs.report.Samples;
import org.junit.jupiter.api.Test;

class CoefficientPlotTest {
    private static Plot plot(Table table, List<String> continuous, List<String> logit) {
        LearnResult fit = Samples.fit(table, Samples.settings("y", continuous, logit));
        return CoefficientPlot.of(fit.model().estimate(), fit.data().dataset());
    }

    /** Every row with "never" set is a non-detect, which separates the logit component. */
    private static Table table() {
        Random random = new Random(5);
        List<Object[]> cells = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            double x = random.nextGaussian();
            int never = i % 10 == 0 ? 1 : 0;
            cells.add(new Object[] {
                Samples.value(random, 1.5 + 0.4 * x, 1 - 99 * never), x, 1e6 * x, i % 50 == 1 ? 1 : 0, never
            });
        }
        return Samples.table(
                Stream.of("y", "x", "cents", "rare", "never")
                        .map(Column::number)
                        .toList(),
                cells);
    }

    @Test
    void aCovariatesUnitChangesOnlyItsStep() {
        ResultTable plain = plot(table(), List.of("x", "rare"), List.of()).table();
        Plot scaled = plot(table(), List.of("cents", "rare"), List.of());

        assertEquals(1e6, scaled.table().cell(0, "Step"));
        assertEquals(1.0, scaled.table().cell(1, "Step"));
        for (String column : List.of("Coeff. per step", "CI lower", "CI upper")) {
            assertEquals((Double) plain.cell(0, column), (Double) scaled.table().cell(0, column), 1e-6);
        }
        assertTrue(Documents.texts(scaled.svg(), "text").contains("cents, per 1,000,000"));
        assertEquals("Intercept", plain.cell(2, "Variable"));
    }

    @Test
    void termsWithoutAnEstimateAreNamedButNotDrawn() {
        Plot plot = plot(table(), List.of("x", "cents"), List.of("never"));

        assertNull(plot.table().cell(1, "Coeff. per step"));
        assertNull(plot.table().cell(2, "Coeff. per step"));
        assertTrue(Documents.texts(plot.svg(), "text")
                .containsAll(List.of("cents", "aliased", "never", "on the boundary")));
        assertEquals(1, Documents.texts(plot.svg(), "title").size());
    }

    @Test
    void anIntervalWithoutABoundSaysSo() {
        LearnResult fit = Samples.fit(table(), Samples.settings("y", List.of("x"), List.of()));
        Estimate whole = fit.model().estimate();
        List<Coefficient> rows = new ArrayList<>(whole.coefficients());
        rows.set(1, new Coefficient(Component.CONTINUOUS, "x", Coefficient.State.ESTIMATED, 2, 1, 0.5, Double.NaN));
        Estimate open = new Estimate(
                whole.spec(),
                whole.continuous(),
                whole.logit(),
                rows,
                whole.covariance(),
                whole.flatDirections(),
                whole.inference(),
                whole.statistics(),
                whole.warnings());
        Plot plot = CoefficientPlot.of(open, fit.data().dataset());

        assertTrue(Documents.texts(plot.svg(), "text").contains("2.00 (0.500, none)"));
        assertTrue(plot.caption().contains("arrow"));
    }

    @Test
    void twoHundredLevelsFitOnAPage() {
        Plot plot = plot(Samples.study(4000, 200), List.of("x", "site"), List.of("x"));

        assertEquals(201, plot.table().rows().size());
        assertTrue(Integer.parseInt(Documents.parse(plot.svg()).getAttribute("height")) < 700);
        assertTrue(Documents.texts(plot.svg(), "text").contains("Continuous component: 199 further terms"));
        assertTrue(Documents.texts(plot.svg(), "title").size() > 190);
    }
}
