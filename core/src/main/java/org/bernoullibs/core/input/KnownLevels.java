package org.bernoullibs.core.input;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds a label among a category's levels. */
final class KnownLevels {
    static final int UNKNOWN = -1;

    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> byValue = new HashMap<>();

    KnownLevels(List<String> levels) {
        for (int code = 0; code < levels.size(); code++) {
            exact.put(levels.get(code), code);
            byValue.merge(value(levels.get(code)), code, (a, b) -> UNKNOWN);
        }
    }

    /** The level's position. A typed table has 2.5 and true where a file had 2.50 and TRUE, so those match too. */
    int code(String label) {
        Integer code = exact.get(label);
        return code != null ? code : byValue.getOrDefault(value(label), UNKNOWN);
    }

    static String value(String label) {
        Cell number = NumberSyntax.simple(label);
        if (number != null && number.style() != Cell.Style.AMBIGUOUS_COMMA) {
            return Phrases.number(number.value());
        }
        boolean truth = label.equalsIgnoreCase("true") || label.equalsIgnoreCase("false");
        return truth ? label.toLowerCase(Locale.ROOT) : label;
    }
}
