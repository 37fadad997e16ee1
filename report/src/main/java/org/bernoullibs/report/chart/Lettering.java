package org.bernoullibs.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Draws a PNG's text. This is the one place that needs fonts, which a server may not have. */
final class Lettering {
    private static final boolean HAS_FONTS = hasFonts();
    private static final String NOTICE = "NO FONTS  INSTALL FONTCONFIG";

    /** The notice's letters as strokes: points on a grid of 3 by 5, each as two digits. */
    private static final Map<Character, String> STROKES = Map.of(
            'A', "04 00 20 24 22 02",
            'C', "20 00 04 24",
            'F', "20 00 02 12 02 04",
            'G', "20 00 04 24 22 12",
            'I', "00 20 10 14 04 24",
            'L', "00 04 24",
            'N', "04 00 24 20",
            'O', "00 20 24 04 00",
            'S', "20 00 02 22 24 04",
            'T', "00 20 10 14");

    private Lettering() {}

    static Optional<String> warning(List<Label> labels) {
        if (!HAS_FONTS) {
            return Optional.of("Java finds no fonts on this machine, so the PNG images have no text. The views and"
                    + " tables are complete. Install fontconfig and a font, such as DejaVu Sans, and start again.");
        }
        return labels.stream()
                .filter(label -> font(label).canDisplayUpTo(label.text()) >= 0)
                .findFirst()
                .map(
                        label -> "This machine has no font for some characters of \"" + label.text()
                                + "\", so the PNG image shows boxes for them. Install a font that has them, such as Noto Sans.");
    }

    static void draw(List<Label> labels, Graphics2D graphics) {
        if (!HAS_FONTS) {
            drawNotice(graphics);
            return;
        }
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setPaint(Palette.INK);
        AffineTransform level = graphics.getTransform();
        for (Label label : labels) {
            Font font = font(label);
            double width = font.getStringBounds(label.text(), graphics.getFontRenderContext())
                    .getWidth();
            graphics.translate(label.x(), label.y());
            graphics.rotate(label.upright() ? -Math.PI / 2 : 0);
            graphics.setFont(font);
            graphics.drawString(label.text(), (float) (-label.anchor().share() * width), 0);
            graphics.setTransform(level);
        }
    }

    private static Font font(Label label) {
        return new Font(Font.SANS_SERIF, label.bold() ? Font.BOLD : Font.PLAIN, label.size());
    }

    /** Says in the image itself why it has no text, since it may be mailed on without the warning. */
    private static void drawNotice(Graphics2D graphics) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < NOTICE.length(); i++) {
            String points = STROKES.getOrDefault(NOTICE.charAt(i), "");
            for (int at = 0; at < points.length(); at += 3) {
                double x = 152 + 12 * i + 3.5 * (points.charAt(at) - '0');
                double y = 6 + 3 * (points.charAt(at + 1) - '0');
                if (at == 0) {
                    path.moveTo(x, y);
                } else {
                    path.lineTo(x, y);
                }
            }
        }
        graphics.setPaint(Color.WHITE);
        graphics.fill(new Rectangle2D.Double(144, 0, 352, 24));
        graphics.setPaint(Palette.VERMILION);
        graphics.setStroke(new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(path);
    }

    /** How a machine without fonts fails depends on the JDK, and on which library or file it lacks. */
    private static boolean hasFonts() {
        try {
            Font font = new Font(Font.SANS_SERIF, Font.PLAIN, Label.SMALL);
            return font.getStringBounds("x", new FontRenderContext(null, true, true))
                            .getWidth()
                    > 0;
        } catch (RuntimeException | Error e) {
            if (e instanceof OutOfMemoryError) {
                throw e;
            }
            return false;
        }
    }
}
