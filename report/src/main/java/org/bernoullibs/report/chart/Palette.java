package org.bernoullibs.report.chart;

import java.awt.Color;
import java.util.List;

/** Okabe and Ito's colours, which colour-blind readers can tell apart, and greys. */
public final class Palette {
    public static final Color INK = new Color(0x222222);
    public static final Color GREY = new Color(0x6B6B6B);
    public static final Color BLUE = new Color(0x0072B2);
    public static final Color VERMILION = new Color(0xD55E00);
    public static final Color GREEN = new Color(0x009E73);
    public static final Color PURPLE = new Color(0xCC79A7);
    public static final Color ORANGE = new Color(0xE69F00);
    public static final Color SKY = new Color(0x56B4E9);

    static final Color GRID = new Color(0xEBEBEB);
    static final List<Color> SERIES = List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, INK);

    private Palette() {}

    /** The colour mixed with white. It is opaque, since print and some journals take no transparency. */
    public static Color tint(Color color, double strength) {
        return new Color(
                mix(color.getRed(), strength), mix(color.getGreen(), strength), mix(color.getBlue(), strength));
    }

    private static int mix(int channel, double strength) {
        return (int) Math.round(255 - strength * (255 - channel));
    }
}
