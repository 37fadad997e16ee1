package org.bernoullibs.report.chart;

/** A text at a point of its baseline, in the figure's pixels. An upright one reads from the bottom to the top. */
record Label(String text, double x, double y, Anchor anchor, int size, boolean bold, boolean upright) {
    static final int SMALL = 12;
    static final int NORMAL = 13;
    /** From a line's middle to its baseline. */
    static final double DROP = 4.2;

    static Label small(String text, double x, double y, Anchor anchor) {
        return new Label(text, x, y, anchor, SMALL, false, false);
    }
}
