package org.bernoullibs.report.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bernoullibs.report.text.Widths;

/** The name of a point, with the line that leads to it. */
record Callout(Label label, Line2D leader, Rectangle2D box) {
    private static final double WIDEST = 130;
    private static final double[] DISTANCES = {6, 16, 28, 44, 64, 90};
    private static final int[] DEGREES = {0, 180, 20, 160, 40, 140, 65, 115, -20, -160, -45, -135};

    /** Puts each name as near its point as it can without covering a marker or an earlier name; or leaves it out. */
    static List<Callout> placeAll(Frame frame) {
        List<Rectangle2D> taken = new ArrayList<>();
        for (Layer layer : frame.panel().layers) {
            if (layer instanceof Layer.Marks marks && marks.style().marker() != Marker.NONE) {
                marks.marks()
                        .forEach(mark -> taken.add(
                                new Rectangle2D.Double(frame.x(mark.x()) - 2.5, frame.y(mark.y()) - 2.5, 5, 5)));
            }
        }
        List<Callout> placed = new ArrayList<>();
        for (Panel.Note note : frame.panel().callouts) {
            place(frame, note, taken, placed).ifPresent(placed::add);
        }
        return placed;
    }

    private static Optional<Callout> place(
            Frame frame, Panel.Note note, List<Rectangle2D> taken, List<Callout> placed) {
        String text = Widths.fit(note.text(), Label.SMALL, WIDEST);
        double width = Widths.of(text, Label.SMALL);
        for (double distance : DISTANCES) {
            for (int degrees : DEGREES) {
                double right = Math.cos(Math.toRadians(degrees));
                double up = Math.sin(Math.toRadians(degrees));
                double x = frame.x(note.x()) + distance * right;
                double y = frame.y(note.y()) - distance * up;
                Anchor anchor = right > 0 ? Anchor.START : Anchor.END;
                Rectangle2D box = new Rectangle2D.Double(x - anchor.share() * width, y - 6.5, width, 13);
                double length = distance - 3;
                Line2D leader = new Line2D.Double(x - length * right, y + length * up, x - right, y + up);
                Callout callout = new Callout(Label.small(text, x, y + Label.DROP, anchor), leader, box);
                if (frame.area().contains(box)
                        && taken.stream().noneMatch(box::intersects)
                        && placed.stream().noneMatch(callout::crosses)) {
                    return Optional.of(callout);
                }
            }
        }
        return Optional.empty();
    }

    private boolean crosses(Callout other) {
        return box.intersects(other.box)
                || leader.intersects(other.box)
                || other.leader.intersects(box)
                || leader.intersectsLine(other.leader);
    }
}
