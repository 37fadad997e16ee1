package org.bernoullibs.report.chart;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** The shape of a point, so that no meaning rests on colour alone. */
public enum Marker {
    CIRCLE,
    SQUARE,
    DIAMOND,
    UP,
    DOWN,
    LEFT,
    RIGHT,
    /** Nothing is drawn, but the point still has its tooltip. */
    NONE;

    /** Centred on the origin, with about the area of a circle of this radius. */
    Shape shape(double radius) {
        double tip = 1.3 * radius;
        double side = 1.15 * radius;
        double base = 0.8 * radius;
        return switch (this) {
            case CIRCLE, NONE -> new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
            case SQUARE -> new Rectangle2D.Double(-0.9 * radius, -0.9 * radius, 1.8 * radius, 1.8 * radius);
            case DIAMOND -> polygon(0, -tip, tip, 0, 0, tip, -tip, 0);
            case UP -> polygon(0, -tip, side, base, -side, base);
            case DOWN -> polygon(0, tip, side, -base, -side, -base);
            case LEFT -> polygon(-tip, 0, base, side, base, -side);
            case RIGHT -> polygon(tip, 0, -base, side, -base, -side);
        };
    }

    private static Shape polygon(double... corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(corners[0], corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            path.lineTo(corners[i], corners[i + 1]);
        }
        path.closePath();
        return path;
    }
}
