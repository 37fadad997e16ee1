package org.bernoullibs.knime.settings;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bernoullibs.core.table.InputException;

/** Several numbers in one text field, so that one string variable can set them all. */
public final class NumberList {

    private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;]\\s*|\\s+");
    private static final Pattern TIGHT_COMMA = Pattern.compile("\\d,\\d");
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("[;\\s]");

    private NumberList() {}

    public static String text(List<? extends Number> numbers) {
        return numbers.stream()
                .map(number ->
                        new BigDecimal(number.toString()).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(", "));
    }

    /** The name is the field's, for the message: "the shapes". */
    public static List<Double> numbers(String text, String name) {
        return parse(text, name, "numbers with a decimal point, such as 0.2, 0.5", BigDecimal::doubleValue);
    }

    public static List<Integer> wholeNumbers(String text, String name) {
        return parse(text, name, "whole numbers with no grouping, such as 100, 1000", BigDecimal::intValueExact);
    }

    private static <T> List<T> parse(String text, String name, String wanted, Function<BigDecimal, T> convert) {
        String list = text.strip();
        String refusal = "Cannot read " + name + " \"" + list + "\". Give " + wanted + ".";
        // In "0,2; 0,5" or "500, 1,000" some commas are not separators, and would silently add numbers.
        if (TIGHT_COMMA.matcher(list).find() && OTHER_SEPARATOR.matcher(list).find()) {
            throw new InputException(refusal);
        }
        try {
            return Arrays.stream(SEPARATOR.split(list, -1))
                    .map(BigDecimal::new)
                    .map(convert)
                    .toList();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new InputException(refusal, e);
        }
    }
}
