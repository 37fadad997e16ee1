package org.bernoullibs.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.report.text.Widths;

/** Places the texts of one panel. */
final class PanelLabels {
    private static final double BOLD = 1.13;

    private final Frame frame;
    private final Panel panel;
    private final Rectangle2D area;
    private final List<Label> labels = new ArrayList<>();

    private PanelLabels(Frame frame) {
        this.frame = frame;
        this.panel = frame.panel();
        this.area = frame.area();
    }

    static List<Label> of(Frame frame) {
        PanelLabels placed = new PanelLabels(frame);
        placed.titles();
        placed.ticks();
        placed.notes();
        Callout.placeAll(frame).forEach(callout -> placed.labels.add(callout.label()));
        return placed.labels;
    }

    private void titles() {
        double flush = Math.min(area.getMinX(), frame.right() - 1 - Widths.of(panel.title, Label.NORMAL * BOLD));
        double start = panel.margin.isEmpty() ? Math.max(frame.left(), flush) : frame.left();
        String title = Widths.fit(panel.title, Label.NORMAL * BOLD, frame.right() - start);
        labels.add(new Label(title, start, area.getMinY() - 8, Anchor.START, Label.NORMAL, true, false));
        double room = 2 * Math.min(area.getCenterX() - frame.left(), frame.right() - area.getCenterX());
        axisTitle(panel.x.title(), room, area.getCenterX(), area.getMaxY() + 38, false);
        axisTitle(panel.y.title(), area.getHeight() + 20, frame.left() + 11, area.getCenterY(), true);
    }

    private void axisTitle(String text, double room, double x, double y, boolean upright) {
        String fitted = Widths.fit(text, Label.NORMAL, room);
        labels.add(new Label(fitted, x, y, Anchor.MIDDLE, Label.NORMAL, false, upright));
    }

    private void ticks() {
        for (Tick tick : frame.ticksAcross()) {
            double half = Widths.of(tick.label(), Label.SMALL) / 2;
            double x = Math.min(frame.x(tick.value()), Figure.WIDTH - 1 - half);
            labels.add(Label.small(tick.label(), x, area.getMaxY() + 18, Anchor.MIDDLE));
        }
        for (Tick tick : frame.ticksUp()) {
            String text = Widths.fit(tick.label(), Label.SMALL, Figure.WIDEST_NAME);
            labels.add(Label.small(text, area.getMinX() - 7, frame.y(tick.value()) + Label.DROP, Anchor.END));
        }
    }

    private void notes() {
        for (Panel.Note note : panel.notes) {
            String text = Widths.fit(note.text(), Label.SMALL, area.getWidth() - 8);
            labels.add(Label.small(text, frame.x(note.x()), frame.y(note.y()) + Label.DROP, note.anchor()));
        }
        for (Panel.Note note : panel.margin) {
            labels.add(Label.small(note.text(), frame.right(), frame.y(note.y()) + Label.DROP, note.anchor()));
        }
    }
}
