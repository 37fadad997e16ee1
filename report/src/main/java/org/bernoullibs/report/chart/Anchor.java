package org.bernoullibs.report.chart;

/** The part of a text that lies on its point. */
public enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    private final double share;

    Anchor(double share) {
        this.share = share;
    }

    /** The share of the text's width that lies before the point. */
    double share() {
        return share;
    }
}
