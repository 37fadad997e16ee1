package org.bernoullibs.knime.settings;

import java.util.List;
import java.util.regex.Pattern;

/** Several words in one text field, since KNIME's list widgets offer only fixed choices. */
final class WordList {

    /** People also type commas. One between digits may be a decimal mark, as in -999,0, and does not separate. */
    private static final Pattern SEPARATOR = Pattern.compile(";|(?<!\\d),|,(?!\\d)");

    private WordList() {}

    static String text(List<String> words) {
        return String.join("; ", words);
    }

    static List<String> words(String text) {
        return SEPARATOR
                .splitAsStream(text)
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
