package org.bernoullibs.testflows.examples;

import org.bernoullibs.testflows.protocol.Flow;

/** The layout that the examples share: a title across the top, and under it a framed column for each step. */
final class Canvas {
    private static final double TITLE_HEIGHT = 0.7;
    private static final double GAP = 0.1;

    private final Flow flow;
    private final double bottom;
    private double width;

    /** The frames reach down to the given row. Their texts start just below row 0. */
    Canvas(Flow flow, double bottom) {
        this.flow = flow;
        this.bottom = bottom;
    }

    /** Adds a frame to the right of the last one, with the gap between them taken from its width. */
    Canvas step(double columns, String heading, String... paragraphs) {
        flow.note(html("h5", heading, paragraphs), width + GAP / 2, 0, columns - GAP, bottom);
        width += columns;
        return this;
    }

    Flow titled(String text) {
        return flow.note(html("h4", flow.name(), text), GAP / 2, -TITLE_HEIGHT - GAP, width - GAP, TITLE_HEIGHT);
    }

    private static String html(String tag, String heading, String... paragraphs) {
        return "<%s>%s</%s><p>%s</p>".formatted(tag, heading, tag, String.join("</p><p>", paragraphs));
    }
}
