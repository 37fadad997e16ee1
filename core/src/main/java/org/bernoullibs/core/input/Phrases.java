package org.bernoullibs.core.input;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.stream.Collectors;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Row;

/** Pieces of messages, the same in every locale. */
final class Phrases {
    private static final int QUOTED_LENGTH = 60;
    private static final int LISTED = 12;

    private Phrases() {}

    /** The shortest plain spelling: 1 for 1.0, and 0.0001 for 1.0E-4. */
    static String number(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e21 || (value != 0 && Math.abs(value) < 1e-9)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** A user's text in quotes, on one line and of bounded length. */
    static String quote(CharSequence text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints()
                .limit(QUOTED_LENGTH)
                .forEach(point -> quoted.appendCodePoint(Character.isISOControl(point) ? ' ' : point));
        boolean cut = Character.codePointCount(text, 0, text.length()) > QUOTED_LENGTH;
        return quoted.append(cut ? "…\"" : "\"").toString();
    }

    static String list(Collection<String> texts) {
        String shown = texts.stream().limit(LISTED).map(Phrases::quote).collect(Collectors.joining(", "));
        return texts.size() > LISTED ? shown + " and " + (texts.size() - LISTED) + " more" : shown;
    }

    static String at(String column, Row row) {
        return "Column " + quote(column) + ", " + row.place() + ": ";
    }

    static InputException error(String column, Row row, String problem) {
        return new InputException(at(column, row) + problem);
    }
}
