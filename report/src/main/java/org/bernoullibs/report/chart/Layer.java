package org.bernoullibs.report.chart;

import java.util.List;

/** Something drawn in a panel. Later layers lie over earlier ones, and all markers over the rest. */
sealed interface Layer {
    /** Points, joined by a line where the style has a width. */
    record Marks(Style style, List<Mark> marks) implements Layer {}

    record Boxes(Style style, List<Box> boxes) implements Layer {}

    /** A filled polygon. It lies under all other layers. */
    record Area(Style style, List<Mark> outline) implements Layer {}
}
