package org.bernoullibs.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a layer looks.
 *
 * @param width of its line or of its boxes' outline; 0 for none
 * @param fill of its markers, boxes or band; null leaves them hollow
 */
public record Style(
        Color color,
        double width,
        boolean dashed,
        Marker marker,
        double radius,
        @Nullable Color fill) {
    /** A reference line, such as zero. */
    public static final Style GUIDE = line(Palette.GREY, 1).withDashes();

    /** For points that carry tooltips along a line. */
    public static final Style INVISIBLE = hollow(Palette.INK, Marker.NONE, 3);

    private static final List<Marker> SERIES =
            List.of(Marker.CIRCLE, Marker.UP, Marker.SQUARE, Marker.DIAMOND, Marker.DOWN);

    public static Style line(Color color, double width) {
        return new Style(color, width, false, Marker.NONE, 0, null);
    }

    public static Style solid(Color color, Marker marker, double radius) {
        return new Style(color, 0, false, marker, radius, color);
    }

    public static Style hollow(Color color, Marker marker, double radius) {
        return new Style(color, 0, false, marker, radius, null);
    }

    /** A tint of the colour, without an outline. */
    public static Style shade(Color color, double strength) {
        return new Style(color, 0, false, Marker.NONE, 0, Palette.tint(color, strength));
    }

    /** A line with markers. The first 35 differ in colour or in shape. */
    public static Style series(int index) {
        return solid(Palette.SERIES.get(index % Palette.SERIES.size()), SERIES.get(index % SERIES.size()), 2.8)
                .withWidth(1.3);
    }

    public Style withWidth(double other) {
        return new Style(color, other, dashed, marker, radius, fill);
    }

    public Style withDashes() {
        return new Style(color, width, true, marker, radius, fill);
    }

    Stroke stroke() {
        float[] dashes = dashed ? new float[] {5, 3} : null;
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }
}
