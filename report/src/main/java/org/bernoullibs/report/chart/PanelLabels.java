package org.bernoullibs.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.report.text.Widths;

/** Places the texts of one panel. */
final class PanelLabels {
    private static final double BOLD = 1.13;
    private static final double WIDEST_CALLOUT = 130;
    /** Where a callout may go, best first: to the right or left of its point, and up or down. */
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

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
        placed.callouts();
        return placed.labels;
    }

    private void titles() {
        double start = panel.y.isRows() && frame.left() == Figure.EDGE ? frame.left() : area.getMinX();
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

    private void callouts() {
        List<Rectangle2D> taken = new ArrayList<>();
        panel.callouts.forEach(note -> taken.add(new Rectangle2D.Double(frame.x(note.x()) - 3, frame.y(note.y()) - 3, 6, 6)));
        for (Panel.Note note : panel.callouts) {
            String text = Widths.fit(note.text(), Label.SMALL, WIDEST_CALLOUT);
            double width = Widths.of(text, Label.SMALL);
            for (int[] side : SIDES) {
                Anchor anchor = side[0] > 0 ? Anchor.START : Anchor.END;
                double x = frame.x(note.x()) + side[0] * (side[1] == 0 ? 6 : 3);
                double y = frame.y(note.y()) + side[1] * 10;
                Rectangle2D box = new Rectangle2D.Double(x - anchor.share() * width, y - 6, width, 12);
                if (area.contains(box) && taken.stream().noneMatch(box::intersects)) {
                    taken.add(box);
                    labels.add(Label.small(text, x, y + Label.DROP, anchor));
                    break;
                }
            }
        }
    }
}
