package org.bernoullibs.report.chart;

import java.awt.Point;
import java.util.HashSet;
import java.util.Set;

/** Lets one thing into each small square of a figure. What would only cover another adds weight and shows nothing. */
final class Spots {
    private final double size;
    private final Set<Point> taken = new HashSet<>();

    Spots(double size) {
        this.size = size;
    }

    /** Takes the square that holds this pixel; false if it was taken before. */
    boolean take(double x, double y) {
        return taken.add(new Point((int) (x / size), (int) (y / size)));
    }
}
