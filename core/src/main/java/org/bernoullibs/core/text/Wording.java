package org.bernoullibs.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Writes the parts of sentences, the same under every locale. */
public final class Wording {
    private static final MathContext THREE_DIGITS = new MathContext(3);
    private static final MathContext TYPED_DIGITS = new MathContext(12);

    private Wording() {}

    /** An estimate, to three significant digits. */
    public static String number(double value) {
        return rounded(value, THREE_DIGITS);
    }

    /** A number that somebody typed, such as a limit: all its digits, but not the noise of arithmetic. */
    public static String exact(double value) {
        return rounded(value, TYPED_DIGITS);
    }

    /** A log-likelihood or an information criterion, of which only differences matter. */
    public static String twoDecimals(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    /** A share. It reads 0% or 100% only where it is. */
    public static String percent(double share) {
        if (share > 0.999 && share < 1) {
            return "over 99.9%";
        }
        return share > 0 && share < 0.001 ? "under 0.1%" : number(100 * share) + "%";
    }

    public static String pValue(double p) {
        return p < 0.001 ? "p < 0.001" : "p = " + number(p);
    }

    /** Such as "1 row" or "1,200 rows". The noun must take a plain s. */
    public static String count(long count, String noun) {
        return whole(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String whole(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    public static String quoted(String name) {
        return '"' + name + '"';
    }

    /** Such as "a, b and c"; past the given length, "a, b and 7 more". */
    public static String list(List<String> items, int most) {
        if (items.size() > most) {
            return String.join(", ", items.subList(0, most)) + " and " + whole(items.size() - most) + " more";
        }
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** The first of some typed numbers, for a table's cell: "0.1; 0.5", or "0.1; 0.5; and 7 more". */
    public static String numbers(List<Double> first, long total) {
        String listed = String.join("; ", first.stream().map(Wording::exact).toList());
        return total > first.size() ? listed + "; and " + whole(total - first.size()) + " more" : listed;
    }

    private static String rounded(double value, MathContext digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "unknown" : value > 0 ? "infinity" : "minus infinity";
        }
        BigDecimal decimal = BigDecimal.valueOf(value).round(digits).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        return exponent > -6 && exponent < 10
                ? decimal.toPlainString()
                : decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
