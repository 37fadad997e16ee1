package org.bernoullibs.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as a journal prints them: a decimal point, a true minus sign, and powers of ten where they are long. */
public final class Numbers {
    /** What stands for a number that does not exist. */
    public static final String MISSING = "–";

    /** What stands for an interval's missing bound, where a dash would read as a minus sign. */
    public static final String NO_BOUND = "none";

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int SMALLEST_PLAIN_EXPONENT = -4;
    private static final int LARGEST_PLAIN_EXPONENT = 6;

    private Numbers() {}

    /** To so many significant digits, with trailing zeros, but never rounding a plain number's whole part. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return special(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        int exponent = exponent(rounded);
        if (!isPlain(exponent)) {
            return scientific(rounded.setScale(digits - 1 - exponent, RoundingMode.HALF_UP));
        }
        return fixed(value, Math.max(0, digits - 1 - exponent));
    }

    /** A value of the data, such as a limit: up to six significant digits, without trailing zeros. */
    public static String brief(double value) {
        if (!Double.isFinite(value) || value == 0) {
            return special(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
        return isPlain(exponent(rounded)) ? plain(rounded) : scientific(rounded);
    }

    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return special(value);
        }
        if (Math.abs(value) >= 1e12) {
            return significant(value, 6);
        }
        return plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP));
    }

    /**
     * An estimate or a bound, with the decimals that its uncertainty calls for, so that the numbers of a row agree.
     *
     * @param fewest the decimals of a number whose uncertainty is about 1
     */
    public static String estimate(double value, double uncertainty, int fewest) {
        if (!(uncertainty >= 1e-5 && uncertainty < 1e5) || Math.abs(value) >= 1e7) {
            return distinctly(value, uncertainty);
        }
        int needed = 1 - (int) Math.floor(Math.log10(uncertainty));
        return fixed(value, Math.max(needed, uncertainty < 10 ? fewest : 0));
    }

    /** Three significant digits, or as many more as it takes to show a difference of this size. */
    public static String distinctly(double value, double difference) {
        double needed = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(difference)) + 2;
        return significant(value, Double.isFinite(needed) ? (int) Math.max(3, Math.min(9, needed)) : 3);
    }

    /** A share, to a tenth of a per cent. Only none and all read as 0% and 100%. */
    public static String percent(double share) {
        if (Double.isNaN(share)) {
            return MISSING;
        }
        if (share > 0 && share < 0.0005) {
            return "<0.1%";
        }
        return share >= 0.9995 && share < 1 ? ">99.9%" : fixed(100 * share, 1) + "%";
    }

    /** A confidence level, such as 95%. */
    public static String level(double level) {
        return brief(100 * level) + "%";
    }

    public static String pValue(double p) {
        return p < 0.0001 ? "<0.0001" : significant(p, p < 0.01 ? 2 : 3);
    }

    /** Whether a number with this power of ten is short enough to write out. */
    public static boolean isPlain(int exponent) {
        return exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT;
    }

    /** The power of ten of the leading digit. */
    public static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }

    /** Whether a number's thousands are grouped: from five digits on, so that a year stays a year. */
    public static boolean isGrouped(BigDecimal value) {
        return value.signum() != 0 && exponent(value) >= 4;
    }

    private static String plain(BigDecimal value) {
        return plain(value, isGrouped(value));
    }

    /** With all its decimals. */
    public static String plain(BigDecimal value, boolean grouped) {
        String grouping = grouped ? "," : "";
        return String.format(Locale.ROOT, "%" + grouping + "." + Math.max(0, value.scale()) + "f", value)
                .replace('-', '−');
    }

    /** With all its digits, as in 2.5×10⁸. */
    public static String scientific(BigDecimal value) {
        if (value.signum() == 0) {
            return "0";
        }
        int exponent = exponent(value);
        StringBuilder power = new StringBuilder("10");
        for (char c : Integer.toString(exponent).toCharArray()) {
            power.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0'));
        }
        String digits = plain(value.scaleByPowerOfTen(-exponent));
        return digits.equals("1") ? power.toString() : digits + "×" + power;
    }

    private static String special(double value) {
        if (Double.isNaN(value)) {
            return MISSING;
        }
        if (value == 0) {
            return "0";
        }
        return value > 0 ? "∞" : "−∞";
    }
}
