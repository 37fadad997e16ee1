package org.bernoullibs.report.chart;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.Locale;
import org.bernoullibs.report.text.Markup;
import org.jfree.svg.SVGGraphics2D;

/** Writes a figure as SVG: JFreeSVG's shapes, then text that the viewer aligns in its own font, then tooltips. */
final class SvgWriter {
    private static final double REACH = 4;
    private static final int MOST_UNTHINNED = 200;

    private final StringBuilder out = new StringBuilder();

    private SvgWriter() {}

    static String write(Figure figure, String id, String description) {
        SvgWriter writer = new SvgWriter();
        writer.out.append(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\""
                        + " role=\"img\" aria-label=\"%3$s\">\n",
                Figure.WIDTH,
                figure.height(),
                Markup.escape(description)));
        writer.shapes(figure, id);
        writer.out.append("\n<g font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\" fill=\"#222\">\n");
        figure.labels().forEach(writer::text);
        writer.out.append("</g>\n<g fill=\"none\" pointer-events=\"all\">\n");
        figure.frames().forEach(writer::tips);
        return writer.out.append("</g>\n</svg>").toString();
    }

    private void shapes(Figure figure, String id) {
        SVGGraphics2D graphics = new SVGGraphics2D(Figure.WIDTH, figure.height());
        graphics.setDefsKeyPrefix(id + "-");
        graphics.setGeomDoubleConverter(SvgWriter::number);
        // Lines snapped to pixels vanish when a small pane shrinks the figure.
        graphics.setCheckStrokeControlHint(false);
        figure.paint(graphics);
        String element = graphics.getSVGElement();
        out.append(element, element.indexOf('>') + 1, element.lastIndexOf("</svg>"));
    }

    private void text(Label label) {
        out.append("<text");
        if (label.upright()) {
            attribute("transform", "translate(" + number(label.x()) + " " + number(label.y()) + ") rotate(-90)");
        } else {
            attribute("x", number(label.x()));
            attribute("y", number(label.y()));
        }
        if (label.anchor() != Anchor.START) {
            attribute("text-anchor", label.anchor().name().toLowerCase(Locale.ROOT));
        }
        if (label.size() != Label.SMALL) {
            attribute("font-size", Integer.toString(label.size()));
        }
        if (label.bold()) {
            attribute("font-weight", "bold");
        }
        out.append('>').append(Markup.escape(label.text())).append("</text>\n");
    }

    private void tips(Frame frame) {
        Spots spots = new Spots(REACH);
        for (Layer layer : frame.panel().layers) {
            if (layer instanceof Layer.Marks marks) {
                for (Mark mark : marks.marks()) {
                    double x = frame.x(mark.x());
                    double y = frame.y(mark.y());
                    if (!mark.tip().isEmpty()
                            && frame.shows(mark)
                            && (spots.take(x, y) || marks.marks().size() <= MOST_UNTHINNED)) {
                        tip(new Rectangle2D.Double(x - REACH, y - REACH, 2 * REACH, 2 * REACH), mark.tip());
                    }
                }
            } else if (layer instanceof Layer.Boxes boxes) {
                for (Box box : boxes.boxes()) {
                    Rectangle2D area = new Rectangle2D.Double();
                    area.setFrameFromDiagonal(
                            frame.x(box.left()), frame.y(box.bottom()), frame.x(box.right()), frame.y(box.top()));
                    // A low bar still needs something to point at.
                    area.add(area.getCenterX(), area.getMinY() - REACH);
                    tip(area, box.tip());
                }
            }
        }
    }

    private void tip(Rectangle2D area, String text) {
        out.append("<rect");
        attribute("x", number(area.getX()));
        attribute("y", number(area.getY()));
        attribute("width", number(area.getWidth()));
        attribute("height", number(area.getHeight()));
        out.append("><title>").append(Markup.escape(text)).append("</title></rect>\n");
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
    }

    /** A tenth of a pixel is finer than print shows. */
    private static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0
                ? Long.toString(tenths / 10)
                : BigDecimal.valueOf(tenths, 1).toPlainString();
    }
}
