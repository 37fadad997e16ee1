package org.bernoullibs.cli.file;

/** Takes off a cell what the program that wrote it put on. */
public final class CellText {
    /** A spreadsheet runs a cell that starts with one of these as a formula. */
    public static final String FORMULA_STARTS = "=+-@";

    private CellText() {}

    /** Whether a cell that starts so can be wrapped, so that others need no closer look. */
    static boolean mayBeWrapped(char first) {
        return first == ' ' || first == '\'' || first == '=';
    }

    /** Undoes quotes that follow a blank, Excel's {@code ="007"}, and the apostrophe that keeps a formula text. */
    static String of(String cell) {
        String text = cell.strip();
        boolean guarded = text.length() > 1 && text.charAt(0) == '\'' && FORMULA_STARTS.indexOf(text.charAt(1)) >= 0;
        if (guarded) {
            return text.substring(1);
        }
        int open = text.startsWith("=\"") ? 1 : 0;
        boolean quoted = (open == 1 || cell.startsWith(" "))
                && text.startsWith("\"", open)
                && text.indexOf('"', open + 1) == text.length() - 1;
        return quoted ? text.substring(open + 1, text.length() - 1) : text;
    }
}
