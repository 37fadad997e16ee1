package org.bernoullibs.report.text;

/**
 * How wide a text will be, estimated without any font. So a layout is the same on every machine, and an SVG can be
 * made on one that has no fonts. The estimates suit the widest of the usual sans-serif fonts.
 */
public final class Widths {
    private static final String ELLIPSIS = "…";

    private Widths() {}

    /** The width at a font size, in the unit of that size. */
    public static double of(String text, double size) {
        return size * text.codePoints().mapToDouble(Widths::of).sum();
    }

    /** The text, made visible, and cut in the middle if it is too wide: long names often differ only at the end. */
    public static String fit(String text, double size, double width) {
        String visible = Markup.visible(text);
        if (of(visible, size) <= width) {
            return visible;
        }
        double room = width / size - of(ELLIPSIS, 1);
        int head = 0;
        int tail = visible.length();
        for (int turn = 0; ; turn++) {
            boolean fromHead = turn % 2 == 0;
            int c = fromHead ? visible.codePointAt(head) : visible.codePointBefore(tail);
            room -= of(c);
            if (room < 0) {
                return visible.substring(0, head) + ELLIPSIS + visible.substring(tail);
            }
            head += fromHead ? Character.charCount(c) : 0;
            tail -= fromHead ? 0 : Character.charCount(c);
        }
    }

    /** A name cut to a length that a tooltip or a sentence can carry. */
    public static String name(String text) {
        return fit(text, 1, 40);
    }

    private static double of(int c) {
        if (" .,:;'|!ijlI".indexOf(c) >= 0) {
            return 0.31;
        }
        if ("frt()[]-/\"⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(c) >= 0) {
            return 0.41;
        }
        if ("mwMW%@&".indexOf(c) >= 0) {
            return 0.95;
        }
        if ("=<>+−×≤≥#".indexOf(c) >= 0) {
            return 0.84;
        }
        if (c >= 0x1100) {
            return 1;
        }
        return Character.isUpperCase(c) ? 0.73 : 0.63;
    }
}
