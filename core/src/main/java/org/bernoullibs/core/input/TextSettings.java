package org.bernoullibs.core.input;

import java.util.List;

/**
 * How to read cells that come as text.
 *
 * @param missingWords all that stands for a missing value besides an empty cell; a number such as -999 may be one
 */
public record TextSettings(DecimalMark decimalMark, List<String> missingWords) {
    public static final TextSettings DEFAULT =
            new TextSettings(DecimalMark.AUTO, List.of("NA", "N/A", "#N/A", "NaN", "NULL", "-", ".", "?"));

    public TextSettings {
        missingWords = List.copyOf(missingWords);
    }

    public TextSettings withDecimalMark(DecimalMark value) {
        return new TextSettings(value, missingWords);
    }

    public TextSettings withMissingWords(List<String> value) {
        return new TextSettings(decimalMark, value);
    }
}
