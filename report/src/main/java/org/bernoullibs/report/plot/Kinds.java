package org.bernoullibs.report.plot;

import java.util.List;
import java.util.function.Function;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.report.chart.Figure;
import org.bernoullibs.report.chart.Mark;
import org.bernoullibs.report.chart.Marker;
import org.bernoullibs.report.chart.Palette;
import org.bernoullibs.report.chart.Panel;
import org.bernoullibs.report.chart.Style;

/** How every plot of rows shows what is known of a value. A triangle points to where the true value lies. */
final class Kinds {
    private static final List<Censoring> ORDER =
            List.of(Censoring.EXACT, Censoring.INTERVAL, Censoring.BELOW, Censoring.ABOVE);

    private Kinds() {}

    static String name(Censoring kind) {
        return switch (kind) {
            case EXACT -> "Detect";
            case BELOW -> "Non-detect";
            case ABOVE -> "Above upper limit";
            case INTERVAL -> "Interval";
        };
    }

    static Style style(Censoring kind, double radius) {
        return switch (kind) {
            case EXACT -> Style.hollow(Palette.BLUE, Marker.CIRCLE, radius);
            case BELOW -> Style.solid(Palette.VERMILION, Marker.DOWN, radius);
            case ABOVE -> Style.solid(Palette.GREEN, Marker.UP, radius);
            case INTERVAL -> Style.hollow(Palette.BLUE, Marker.SQUARE, radius);
        };
    }

    /** Draws the points, one layer a kind. */
    static <T> void draw(Panel panel, List<T> points, Function<T, Censoring> kindOf, Function<T, Mark> markOf) {
        for (Censoring kind : ORDER) {
            panel.marks(
                    style(kind, points.size() > 600 ? 1.8 : 2.4),
                    points.stream()
                            .filter(point -> kindOf.apply(point) == kind)
                            .map(markOf)
                            .toList());
        }
    }

    /** Adds the kinds that occur to the legend. */
    static <T> void keys(Figure.Builder figure, List<T> points, Function<T, Censoring> kindOf) {
        for (Censoring kind : ORDER) {
            if (points.stream().anyMatch(point -> kindOf.apply(point) == kind)) {
                figure.key(style(kind, 3.2), name(kind));
            }
        }
    }
}
