package org.bernoullibs.report.plot;

import java.util.List;
import java.util.stream.DoubleStream;
import org.bernoullibs.core.compare.Candidate;
import org.bernoullibs.core.compare.Comparison;
import org.bernoullibs.core.compare.Criterion;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.report.chart.Box;
import org.bernoullibs.report.chart.Figure;
import org.bernoullibs.report.chart.Mark;
import org.bernoullibs.report.chart.Marker;
import org.bernoullibs.report.chart.Palette;
import org.bernoullibs.report.chart.Panel;
import org.bernoullibs.report.chart.Scale;
import org.bernoullibs.report.chart.Style;
import org.bernoullibs.report.text.Numbers;

/** Each model's distance from the best one, and its weight. */
public final class RankingPlot {
    private static final Style SELECTED = Style.solid(Palette.GREEN, Marker.DIAMOND, 4.4);
    private static final Style CONVERGED = Style.solid(Palette.BLUE, Marker.CIRCLE, 3.4);
    private static final Style BOUNDARY = Style.hollow(Palette.VERMILION, Marker.SQUARE, 3.4);
    private static final Style STEM = Style.line(Palette.tint(Palette.GREY, 0.5), 1);

    private RankingPlot() {}

    public static Plot of(Comparison comparison) {
        Criterion criterion = comparison.criterion();
        List<Candidate> candidates = comparison.candidates();
        Scale y = Scale.rows(
                candidates.stream().map(candidate -> candidate.spec().label()).toList());
        DoubleStream differences = candidates.stream()
                .mapToDouble(candidate -> candidate.score(criterion).difference());
        Panel distances = new Panel(
                "",
                Scale.linear(criterion + " above the lowest", DoubleStream.concat(DoubleStream.of(0, 4), differences)),
                y);
        Panel weights = new Panel("", Scale.whole("Weight (%)", 0, 100), y.bare()).weight(0.42);
        for (int i = 0; i < candidates.size(); i++) {
            Candidate candidate = candidates.get(i);
            Candidate.Score score = candidate.score(criterion);
            if (candidate.statistics().isEmpty()) {
                distances.beside(i, "failed");
                continue;
            }
            String tip = candidate.spec().label() + ": " + criterion + " " + Numbers.fixed(score.value(), 2)
                    + ", weight " + Numbers.percent(score.weight()) + ", " + candidate.status();
            distances
                    .marks(STEM, List.of(new Mark(0, i), new Mark(score.difference(), i)))
                    .marks(style(candidate), List.of(new Mark(score.difference(), i, tip)))
                    .beside(i, Numbers.fixed(score.difference(), 1));
            // JFreeChart widens the thinnest bar to a pixel, which would read as some weight.
            if (score.weight() >= 0.002) {
                weights.boxes(
                        Style.shade(style(candidate).color(), 0.7),
                        List.of(new Box(0, 100 * score.weight(), i - 0.3, i + 0.3, tip)));
            }
        }
        Figure.Builder figure = Figure.builder().row(20 * candidates.size() + 6, List.of(distances, weights));
        List<Style> used = candidates.stream()
                .filter(candidate -> candidate.statistics().isPresent())
                .map(RankingPlot::style)
                .toList();
        for (Style style : List.of(SELECTED, CONVERGED, BOUNDARY)) {
            if (used.contains(style)) {
                figure.key(
                        style,
                        style.equals(SELECTED) ? "Selected" : style.equals(CONVERGED) ? "Converged" : "On a boundary");
            }
        }
        String caption =
                "Lower is better. Models within about 2 of each other fit equally well; one more than 10 behind has"
                        + " almost no support. A model on a boundary is ranked, but never selected.";
        return new Plot("ranking", "Ranking by " + criterion, caption, figure.build(), comparison.table());
    }

    private static Style style(Candidate candidate) {
        if (candidate.selected()) {
            return SELECTED;
        }
        return candidate.statistics().orElseThrow().status() == Status.BOUNDARY ? BOUNDARY : CONVERGED;
    }
}
