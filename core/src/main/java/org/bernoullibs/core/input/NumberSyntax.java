package org.bernoullibs.core.input;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bernoullibs.core.input.Cell.Style;
import org.jspecify.annotations.Nullable;

/** Numbers as people and spreadsheets write them. Java's own syntax would also take "1d", "0x1p3" and "NaN". */
final class NumberSyntax {
    /** Far above any real number's length; it bounds the work of the patterns. */
    static final int MAX_LENGTH = 200;

    private static final long NOT_SIMPLE = -1;
    /** In the place of the decimals, where there are too many digits. NOT_SIMPLE has it too. */
    private static final int INEXACT = 31;

    private static final Style[] STYLES = {
        Style.NEUTRAL, Style.POINT, Style.COMMA, Style.AMBIGUOUS_POINT, Style.AMBIGUOUS_COMMA
    };
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final Pattern PLAIN = Pattern.compile("([+-]?) ?(\\d+\\.?|\\d*[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("([+-]?) ?([1-9]\\d{0,2}([.,' ])\\d{3}(?:\\3\\d{3})*)(?:(?!\\3)([.,])(\\d+))?");
    private static final Pattern INFINITE = Pattern.compile("(?i)([+-]?)(?:inf|infinity|∞)");

    private NumberSyntax() {}

    /** Digits with a minus and one mark, without a copy or a pattern. Null for anything else. */
    static @Nullable Cell simple(CharSequence text) {
        long scanned = scan(text);
        if (scanned == NOT_SIMPLE) {
            return null;
        }
        double value = isExact(scanned)
                ? value(scanned)
                : JavaDoubleParser.parseDouble(text.toString().replace(',', '.')) + 0.0;
        return Cell.number(value, style(scanned));
    }

    /**
     * A simple number, packed so that millions of cells make no garbage: its digits as a signed whole number, then five
     * bits for how many of them are decimals, then three for its style.
     */
    static long scan(CharSequence text) {
        int length = text.length();
        if (length == 0 || length > MAX_LENGTH) {
            return NOT_SIMPLE;
        }
        // 1 for a minus, without a branch: signs are random, and a wrong guess costs as much as the digits do.
        int start = ((text.charAt(0) ^ '-') - 1) >>> 31;
        int markAt = -1;
        long digits = 0;
        for (int i = start; i < length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if ((c == '.' || c == ',') && markAt < 0 && i + 1 < length) {
                markAt = i;
            } else {
                return NOT_SIMPLE;
            }
        }
        int count = length - start - (markAt < 0 ? 0 : 1);
        if (count == 0) {
            return NOT_SIMPLE;
        }
        int decimals = markAt < 0 ? 0 : length - markAt - 1;
        int style = markAt < 0 ? 0 : style(text, start, markAt, decimals);
        return count > EXACT_DIGITS
                ? (INEXACT << 3) | style
                : ((digits * (1 - 2 * start)) << 8) | (decimals << 3) | style;
    }

    /** Whether {@link #value} can give this scan's number. */
    static boolean isExact(long scanned) {
        return ((scanned >> 3) & INEXACT) != INEXACT;
    }

    /** Both operands are exact, so the quotient is the correctly rounded value. */
    static double value(long scanned) {
        return (double) (scanned >> 8) / POWERS_OF_TEN[(int) (scanned >> 3) & INEXACT];
    }

    static Style style(long scanned) {
        return STYLES[(int) scanned & 7];
    }

    /** The position in {@link #STYLES}. */
    private static int style(CharSequence text, int start, int markAt, int decimals) {
        boolean ambiguous = decimals == 3 && markAt > start && markAt - start <= 3 && text.charAt(start) != '0';
        return (text.charAt(markAt) == '.' ? 1 : 2) + (ambiguous ? 2 : 0);
    }

    /** The number that a clean text with plain signs spells, which may be infinite; null where it spells none. */
    static @Nullable Cell parse(String text) {
        if (text.length() > MAX_LENGTH) {
            return null;
        }
        Matcher plain = PLAIN.matcher(text);
        if (plain.matches()) {
            return plain(plain.group(1), plain.group(2), plain.group(3));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            return grouped(grouped);
        }
        Matcher infinite = INFINITE.matcher(text);
        if (infinite.matches()) {
            double sign = infinite.group(1).equals("-") ? -1 : 1;
            return Cell.number(sign * Double.POSITIVE_INFINITY, Style.NEUTRAL);
        }
        return null;
    }

    private static @Nullable Cell plain(String sign, String mantissa, @Nullable String exponent) {
        String digits = mantissa.endsWith(".") ? mantissa.substring(0, mantissa.length() - 1) : mantissa;
        String signed = sign.equals("-") ? "-" + digits : digits;
        return exponent == null ? simple(signed) : scientific(signed + exponent);
    }

    /** A simple number with an exponent, which is how R writes 0.0001. Null for anything else, or for an underflow. */
    static @Nullable Cell scientific(String text) {
        int at = Math.max(text.indexOf('e'), text.indexOf('E'));
        Cell mantissa = at < 0 || text.length() > MAX_LENGTH ? null : simple(text.substring(0, at));
        if (mantissa == null) {
            return null;
        }
        int first = text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? at + 2 : at + 1;
        int end = first;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        if (end == first || end < text.length()) {
            return null;
        }
        double value = JavaDoubleParser.parseDouble(text.replace(',', '.')) + 0.0;
        Style style = text.indexOf('.') < 0 ? Style.NEUTRAL : Style.POINT;
        return value == 0 && mantissa.value() != 0
                ? null
                : Cell.number(value, text.indexOf(',') < 0 ? style : Style.COMMA);
    }

    private static Cell grouped(Matcher match) {
        String group = match.group(3);
        String mark = match.group(4);
        String whole = match.group(1) + match.group(2).replace(group, "");
        Style style = Style.NEUTRAL;
        if (group.equals(",") || ".".equals(mark)) {
            style = Style.POINT;
        } else if (group.equals(".") || ",".equals(mark)) {
            style = Style.COMMA;
        }
        return Cell.number(JavaDoubleParser.parseDouble(mark == null ? whole : whole + "." + match.group(5)), style);
    }

    /** The number in a user's setting, such as the code -999; NaN where it is a word. */
    static double valueOf(String text) {
        Cell cell = parse(Texts.plainSigns(Texts.clean(text)));
        return cell == null ? Double.NaN : cell.value();
    }
}
