package org.bernoullibs.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;

/** A panel in its place: the area between its axes, in the figure's pixels, and how far its texts may reach to each side. */
record Frame(Panel panel, Rectangle2D area, double left, double right) {
    double x(double value) {
        return area.getMinX() + panel.x.fraction(value) * area.getWidth();
    }

    double y(double value) {
        return area.getMaxY() - panel.y.fraction(value) * area.getHeight();
    }

    /** Whether a point lies between the axes, or on one. */
    boolean shows(Mark mark) {
        return !mark.isGap() && area.intersects(x(mark.x()) - 0.5, y(mark.y()) - 0.5, 1, 1);
    }

    List<Tick> ticksAcross() {
        return panel.x.horizontalTicks(area.getWidth());
    }

    List<Tick> ticksUp() {
        return panel.y.verticalTicks(area.getHeight());
    }
}
