package org.bernoullibs.report.text;

/** Keeps any text plain text in HTML and in XML. */
public final class Markup {
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int REPLACEMENT = 0xFFFD;

    private Markup() {}

    /** The text as the content of an element or of a quoted attribute. */
    public static String escape(String text) {
        String visible = visible(text);
        StringBuilder out = new StringBuilder(visible.length() + 16);
        for (int i = 0; i < visible.length(); i++) {
            char c = visible.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.append(c);
            }
        }
        return out.toString();
    }

    /** Puts a visible sign for each character that XML forbids, or that would reorder the text after it. */
    public static String visible(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().map(Markup::visible).forEach(out::appendCodePoint);
        return out.toString();
    }

    private static int visible(int c) {
        if (c == '\t' || c == '\n' || c == '\r') {
            return ' ';
        }
        if (c < ' ') {
            return CONTROL_PICTURES + c;
        }
        boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        boolean forbidden = Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
        return reorders || forbidden || Character.isISOControl(c) ? REPLACEMENT : c;
    }
}
