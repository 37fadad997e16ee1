package org.bernoullibs.report.chart;

import java.util.ArrayList;
import java.util.List;

/** One pair of axes and what is drawn between them. It is filled by one thread, before it goes into a figure. */
public final class Panel {
    final String title;
    final Scale x;
    final Scale y;
    final List<Layer> layers = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();
    final List<Note> callouts = new ArrayList<>();
    final List<Note> margin = new ArrayList<>();
    double weight = 1;

    public Panel(String title, Scale x, Scale y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    /** Sets its width relative to the other panels of its row. */
    public Panel weight(double relative) {
        weight = relative;
        return this;
    }

    /** Adds points, a line or both, as the style says. */
    public Panel marks(Style style, List<Mark> marks) {
        layers.add(new Layer.Marks(style, List.copyOf(marks)));
        return this;
    }

    public Panel boxes(Style style, List<Box> boxes) {
        layers.add(new Layer.Boxes(style, List.copyOf(boxes)));
        return this;
    }

    /** Fills the space between two lines that run the same way. */
    public Panel band(Style style, List<Mark> lower, List<Mark> upper) {
        List<Mark> outline = new ArrayList<>(lower);
        for (int i = upper.size() - 1; i >= 0; i--) {
            outline.add(upper.get(i));
        }
        outline.removeIf(Mark::isGap);
        layers.add(new Layer.Area(style, outline));
        return this;
    }

    public Panel horizontal(Style style, double at) {
        return marks(style, List.of(new Mark(x.valueAt(0), at), new Mark(x.valueAt(1), at)));
    }

    public Panel vertical(Style style, double at) {
        return marks(style, List.of(new Mark(at, y.valueAt(0)), new Mark(at, y.valueAt(1))));
    }

    /** Writes a text at a point. */
    public Panel note(double atX, double atY, Anchor anchor, String text) {
        notes.add(new Note(atX, atY, anchor, text));
        return this;
    }

    /** Names a point, on a side where the name covers no earlier one. Where there is no such side, it is left out. */
    public Panel callout(double atX, double atY, String text) {
        callouts.add(new Note(atX, atY, Anchor.START, text));
        return this;
    }

    /** Writes a text to the right of the panel, as a forest plot does. */
    public Panel beside(double atY, String text) {
        margin.add(new Note(Double.NaN, atY, Anchor.END, text));
        return this;
    }

    record Note(double x, double y, Anchor anchor, String text) {}
}
