package org.bernoullibs.report.chart;

/** A point in the data's units, with its tooltip, if that is not empty. */
public record Mark(double x, double y, String tip) {
    /** Breaks a line. */
    public static final Mark GAP = new Mark(Double.NaN, Double.NaN);

    public Mark(double x, double y) {
        this(x, y, "");
    }

    public Mark withTip(String text) {
        return new Mark(x, y, text);
    }

    boolean isGap() {
        return Double.isNaN(x) || Double.isNaN(y);
    }
}
