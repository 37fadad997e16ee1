package org.bernoullibs.core.input;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ColumnType;
import org.bernoullibs.core.table.Row;

/** Reads a column of any type as labels, so that a level has one name in a file and in a typed table. */
final class LevelColumn {
    private static final Pattern WHOLE = Pattern.compile("-?(0|[1-9]\\d*)[.,]0+");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d+,\\d+");

    private final String name;
    private final int position;
    private final ColumnType type;
    private final List<String> missingSpellings;
    private final WordList missingWords;

    LevelColumn(List<Column> columns, String name, TextSettings text) {
        this.name = name;
        position = SettingsCheck.position(columns, name, "covariate");
        type = columns.get(position).type();
        missingSpellings = text.missingWords();
        missingWords = new WordList(text.missingWords());
    }

    String name() {
        return name;
    }

    /** The cell's label; empty where the cell is. */
    String read(Row row) {
        if (row.isMissing(position)) {
            return "";
        }
        return type == ColumnType.TEXT ? label(row.text(position)) : label(row.number(position), type);
    }

    static String label(double value, ColumnType type) {
        if (type == ColumnType.BOOLEAN) {
            return Boolean.toString(value != 0);
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return Double.isNaN(value) ? "" : Phrases.number(value);
    }

    /** 1.0 is the level 1, and 0,5 the level 0.5. But 01 and 1.10 may be codes, and stay as they are. */
    static String label(String text) {
        String clean = Texts.clean(text);
        Cell number = NumberSyntax.simple(clean);
        if (number == null || (number.style() != Cell.Style.POINT && number.style() != Cell.Style.COMMA)) {
            return clean;
        }
        String pointed = DECIMAL_COMMA.matcher(clean).matches() ? clean.replace(',', '.') : clean;
        return WHOLE.matcher(pointed).matches() ? pointed.substring(0, pointed.indexOf('.')) : pointed;
    }

    /** As for numbers, but a word in mixed case must be listed as it is spelled: Na is sodium. */
    boolean isMissing(String label) {
        if (label.isEmpty() || missingSpellings.contains(label)) {
            return true;
        }
        Cell number = NumberSyntax.simple(label);
        if (number != null) {
            return missingWords.hasCode(number.value());
        }
        boolean oneCase = label.equals(label.toLowerCase(Locale.ROOT)) || label.equals(label.toUpperCase(Locale.ROOT));
        return oneCase && missingWords.hasKey(Texts.key(label));
    }
}
