package org.bernoullibs.cli;

import de.siegmar.fastcsv.reader.CsvReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.bernoullibs.core.input.Texts;
import org.bernoullibs.core.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags. */
final class Values {
    private Values() {}

    static void register(CommandLine line) {
        line.registerConverter(Double.class, Values::decimal).registerConverter(double.class, Values::decimal);
        line.registerConverter(Long.class, Values::whole).registerConverter(long.class, Values::whole);
        line.registerConverter(Integer.class, Values::small).registerConverter(int.class, Values::small);
        line.registerConverter(Charset.class, Values::charset);
    }

    /** Java's own syntax would also take "1d" and "NaN". */
    private static double decimal(String text) {
        if (!text.strip().matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")) {
            throw new TypeConversionException("\"" + text + "\" is not a number such as 0.5, with a decimal point");
        }
        return Double.parseDouble(text);
    }

    private static long whole(String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            throw new TypeConversionException("\"" + text + "\" is not a whole number, or is too large");
        }
    }

    private static int small(String text) {
        long value = whole(text);
        if (value != (int) value) {
            throw new TypeConversionException(text + " is too large");
        }
        return (int) value;
    }

    private static Charset charset(String text) {
        try {
            return Charset.forName(text);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException("\"" + text + "\" is no encoding such as UTF-8, windows-1250 or IBM850");
        }
    }

    /** The constant that a flag's value names: non-detect for NON_DETECT. */
    static <E extends Enum<E>> E choice(String flag, String text, Class<E> type) {
        List<E> choices = Arrays.asList(type.getEnumConstants());
        return choice(
                flag, text, choices, one -> one.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    static <T> T choice(String flag, String text, List<T> choices, Function<T, String> name) {
        return choices.stream()
                .filter(choice -> name.apply(choice).equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(flag + " cannot be \"" + text + "\". Choose from "
                        + String.join(", ", choices.stream().map(name).toList()) + "."));
    }

    /** A column's name as the file reader cleans it. */
    static @Nullable String column(@Nullable String name) {
        return name == null ? null : Texts.clean(name);
    }

    /** Lists of names parted by commas. As in CSV, double quotes go around a name that holds one. */
    static List<String> columns(List<String> lists) {
        return lists.stream()
                .flatMap(list -> CsvReader.builder()
                        .allowExtraCharsAfterClosingQuote(true)
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .ofCsvRecord(list)
                        .stream())
                .flatMap(names -> names.getFields().stream())
                .map(Texts::clean)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Splits each KEY=VALUE at the sign that {@code split} finds, since either side may hold one too. */
    static Map<String, String> pairs(String flag, List<String> pairs, Function<String, Integer> split) {
        Map<String, String> map = new LinkedHashMap<>();
        for (String pair : pairs) {
            int at = split.apply(pair);
            if (at < 0) {
                throw new InputException(flag + " takes two parts joined by \"=\", but is \"" + pair + "\".");
            }
            String key = Texts.clean(pair.substring(0, at));
            if (map.put(key, pair.substring(at + 1)) != null) {
                throw new InputException(flag + " is given twice for \"" + key + "\".");
            }
        }
        return map;
    }
}
