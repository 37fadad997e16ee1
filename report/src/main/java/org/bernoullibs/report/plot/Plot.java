package org.bernoullibs.report.plot;

import java.util.Optional;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.report.chart.Figure;

/** One plot, in each of its forms. Immutable, small whatever the size of the data, and safe across threads. */
public final class Plot {
    /** In pixels: 163 mm, a page's width, at the 300 dots per inch that the images state. */
    public static final int DEFAULT_WIDTH = 1920;

    public static final int SMALLEST_WIDTH = 320;
    public static final int LARGEST_WIDTH = 4000;

    private final String id;
    private final String title;
    private final String caption;
    private final Figure figure;
    private final ResultTable table;

    Plot(String id, String title, String caption, Figure figure, ResultTable table) {
        this.id = id;
        this.title = title;
        this.caption = caption;
        this.figure = figure;
        this.table = table;
    }

    public String title() {
        return title;
    }

    /** How to read the plot, as plain text. */
    public String caption() {
        return caption;
    }

    /** An SVG element with tooltips, to stand in a page or as a file in UTF-8. It needs no fonts to be made. */
    public String svg() {
        return figure.svg(id, title);
    }

    /** Draws a PNG image of {@link #DEFAULT_WIDTH}. It needs no display. See {@link #pngWarning} for fonts. */
    public byte[] png() {
        return png(DEFAULT_WIDTH);
    }

    /** Draws a PNG image of this many pixels across. Its height follows from what the plot holds. */
    public byte[] png(int width) {
        checkWidth(width);
        return figure.png(width);
    }

    /** Throws an InputException for a width at which no image is drawn. */
    public static void checkWidth(int width) {
        if (width < SMALLEST_WIDTH || width > LARGEST_WIDTH) {
            throw new InputException("An image's width must lie between " + SMALLEST_WIDTH + " and " + LARGEST_WIDTH
                    + " pixels, but is " + width + ".");
        }
    }

    /** What the PNG image lacks for want of fonts on this machine, and what to do about it. */
    public Optional<String> pngWarning() {
        return figure.pngWarning();
    }

    /** The plotted numbers. The columns do not depend on the data. */
    public ResultTable table() {
        return table;
    }
}
