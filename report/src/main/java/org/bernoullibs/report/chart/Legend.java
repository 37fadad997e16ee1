package org.bernoullibs.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.report.text.Widths;

/** The key to a figure's styles, in as many lines as it needs. */
final class Legend {
    private static final double LINE = 18;
    private static final double SWATCH = 20;

    private final List<Entry> entries = new ArrayList<>();
    private double end;
    private int line;

    void add(Style style, String text) {
        String fitted = Widths.fit(text, Label.SMALL, 320);
        double width = SWATCH + 5 + Widths.of(fitted, Label.SMALL);
        if (end + width > Figure.WIDTH - 2 * Figure.EDGE) {
            line++;
            end = 0;
        }
        entries.add(new Entry(style, fitted, end, line, width));
        end += width + 12;
    }

    double height() {
        return entries.isEmpty() ? 0 : (line + 1) * LINE + 4;
    }

    List<Label> labels(double top) {
        return entries.stream()
                .map(entry -> Label.small(
                        entry.text, left(entry) + SWATCH + 5, middle(entry, top) + Label.DROP, Anchor.START))
                .toList();
    }

    void paint(Graphics2D graphics, double top) {
        for (Entry entry : entries) {
            Style style = entry.style;
            double x = left(entry);
            double y = middle(entry, top);
            boolean marked = style.marker() != Marker.NONE;
            Shape box = new Rectangle2D.Double(x + 3, y - 5, SWATCH - 4, 10);
            Shape swatch = marked
                    ? AffineTransform.getTranslateInstance(x + SWATCH / 2, y)
                            .createTransformedShape(style.marker().shape(style.radius()))
                    : box;
            if (style.fill() != null) {
                graphics.setPaint(style.fill());
                graphics.fill(swatch);
            }
            graphics.setPaint(style.color());
            if (style.width() > 0) {
                graphics.setStroke(style.stroke());
                graphics.draw(marked || style.fill() == null ? new Line2D.Double(x, y, x + SWATCH, y) : box);
            }
            if (marked) {
                graphics.setStroke(new BasicStroke(1));
                graphics.draw(swatch);
            }
        }
    }

    /** Each line is centred. */
    private double left(Entry entry) {
        double width = entries.stream()
                .filter(other -> other.line == entry.line)
                .mapToDouble(other -> other.offset + other.width)
                .max()
                .orElse(0);
        return (Figure.WIDTH - width) / 2 + entry.offset;
    }

    private static double middle(Entry entry, double top) {
        return top + (entry.line + 0.5) * LINE;
    }

    private record Entry(Style style, String text, double offset, int line, double width) {}
}
