package org.bernoullibs.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bernoullibs.report.text.Widths;

/** Rows of panels over a legend. Once built it does not change, and any number of threads may draw it. */
public final class Figure {
    static final int WIDTH = 640;
    static final double EDGE = 8;
    static final double WIDEST_NAME = 220;

    private static final double TITLE = 24;
    private static final double AXIS_TITLE = 20;
    private static final double GUTTER = 6;

    private final List<Frame> frames = new ArrayList<>();
    private final Legend legend;
    private final double legendTop;

    private Figure(Builder builder) {
        legend = builder.legend;
        double top = 4;
        for (Row row : builder.rows) {
            top += row.panels.stream().allMatch(panel -> panel.title.isEmpty()) ? 6 : TITLE;
            place(row, top, builder.rows.stream().filter(row::linesUpWith).toList());
            top += row.height + 28;
            top += row.panels.stream().allMatch(panel -> panel.x.title().isEmpty()) ? 0 : AXIS_TITLE;
        }
        legendTop = top;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** An SVG element with tooltips. Its ids start with the given one, so that several can share a page. */
    public String svg(String id, String description) {
        return SvgWriter.write(this, id, description);
    }

    /** A PNG image of this many pixels across; its height follows. */
    public byte[] png(int width) {
        return PngWriter.write(this, width);
    }

    /** What this machine's fonts leave out of the PNG, and what to do about it. */
    public Optional<String> pngWarning() {
        return Lettering.warning(labels());
    }

    int height() {
        return (int) Math.ceil(legendTop + legend.height() + 2);
    }

    List<Frame> frames() {
        return frames;
    }

    /** All the text. It is kept from JFreeChart, which would need this machine's fonts to place it. */
    List<Label> labels() {
        List<Label> labels = new ArrayList<>(legend.labels(legendTop));
        frames.forEach(frame -> labels.addAll(PanelLabels.of(frame)));
        labels.removeIf(label -> label.text().isBlank());
        return labels;
    }

    /** Draws all but the text. */
    void paint(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setPaint(Color.WHITE);
        graphics.fill(new Rectangle2D.Double(0, 0, WIDTH, height()));
        frames.forEach(frame -> PanelPainter.paint(frame, graphics));
        legend.paint(graphics, legendTop);
    }

    /** Each column takes the widest margins among the rows like this one, so that their axes line up. */
    private void place(Row row, double top, List<Row> alike) {
        double[] lefts = new double[row.across];
        double[] rights = new double[row.across];
        double[] weights = new double[row.across];
        for (int i = 0; i < row.across; i++) {
            weights[i] = i < row.panels.size() ? row.panels.get(i).weight : 1;
            for (Row other : alike) {
                if (i < other.panels.size()) {
                    lefts[i] = Math.max(lefts[i], leftOf(other.panels.get(i), other.height));
                    rights[i] = Math.max(rights[i], rightOf(other.panels.get(i)));
                }
            }
        }
        double room = WIDTH
                - 2 * EDGE
                - GUTTER * (row.across - 1)
                - Arrays.stream(lefts).sum()
                - Arrays.stream(rights).sum();
        double x = EDGE;
        for (int i = 0; i < row.panels.size(); i++) {
            double width = Math.floor(room * weights[i] / Arrays.stream(weights).sum());
            double end = x + lefts[i] + width + rights[i];
            frames.add(
                    new Frame(row.panels.get(i), new Rectangle2D.Double(x + lefts[i], top, width, row.height), x, end));
            x = end + GUTTER;
        }
    }

    private static double leftOf(Panel panel, double height) {
        double widest = panel.y.verticalTicks(height).stream()
                .mapToDouble(tick -> Widths.of(tick.label().strip(), Label.SMALL))
                .max()
                .orElse(0);
        return Math.ceil(Math.min(widest, WIDEST_NAME)) + 8 + (panel.y.title().isEmpty() ? 0 : AXIS_TITLE);
    }

    private static double rightOf(Panel panel) {
        return Math.ceil(panel.margin.stream()
                        .mapToDouble(note -> Widths.of(note.text(), Label.SMALL))
                        .max()
                        .orElse(0))
                + 6;
    }

    /** The panels fill the first of so many places across. */
    private record Row(double height, int across, List<Panel> panels) {
        boolean linesUpWith(Row other) {
            return across == other.across
                    && panels.get(0).y.isRows() == other.panels.get(0).y.isRows();
        }
    }

    /** Collects a figure from the top down. Neither it nor its panels may be used after {@link #build}. */
    public static final class Builder {
        private final List<Row> rows = new ArrayList<>();
        private final Legend legend = new Legend();

        private Builder() {}

        /** Adds panels side by side, with this height between their axes. The figure is 640 wide. */
        public Builder row(double height, List<Panel> panels) {
            return grid(height, panels.size(), panels);
        }

        /** Adds as many rows as the panels need, with so many in each. */
        public Builder grid(double height, int across, List<Panel> panels) {
            for (int from = 0; from < panels.size(); from += across) {
                rows.add(new Row(
                        height, across, List.copyOf(panels.subList(from, Math.min(panels.size(), from + across)))));
            }
            return this;
        }

        public Builder row(double height, Panel panel) {
            return row(height, List.of(panel));
        }

        /** Adds an entry to the legend. */
        public Builder key(Style style, String text) {
            legend.add(style, text);
            return this;
        }

        public Figure build() {
            return new Figure(this);
        }
    }
}
