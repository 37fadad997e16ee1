package org.bernoullibs.core.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ColumnType;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Row;

/** Reads the codes of a flag column. Safe across threads. */
final class FlagColumn {
    private static final Set<String> YES = Set.of("1", "true", "t", "yes", "y", "wahr", "ja", "vrai", "oui");
    private static final Set<String> NO = Set.of("0", "false", "f", "no", "n", "falsch", "nein", "faux", "non");
    private static final Set<String> NON_DETECTS = Set.of("<", "u", "uj", "lt", "left", "below", "censored");
    private static final Set<String> DETECTS = Set.of("=", "j", "j+", "d", "detect", "detected", "none", "uncensored");
    private static final Set<String> ABOVE = Set.of(">", "gt", "right", "above");
    private static final int REMEMBERED = 1_000;

    /** What a cell of the column says. */
    enum Flag {
        /** Among qualifiers this is a detect; among yes and no it is a missing value. */
        BLANK,
        /** A "no" that stands for a detect. */
        NO,
        DETECT,
        NON_DETECT,
        ABOVE,
        MISSING,
        UNKNOWN
    }

    private final FlagSettings settings;
    private final int position;
    private final ColumnType type;
    private final WordList missingWords;
    private final Map<String, FlagMeaning> codes = new HashMap<>();
    private final Map<String, Flag> known = new ConcurrentHashMap<>();

    FlagColumn(List<Column> columns, FlagSettings settings, TextSettings text) {
        this.settings = settings;
        position = SettingsCheck.position(columns, settings.column(), "flag column");
        type = columns.get(position).type();
        missingWords = new WordList(text.missingWords());
        settings.codes().forEach((code, meaning) -> {
            FlagMeaning earlier = codes.put(key(code), meaning);
            if (earlier != null && earlier != meaning) {
                throw new InputException("The flag code " + Phrases.quote(code) + " is given two meanings.");
            }
        });
    }

    private static String key(String code) {
        double number = NumberSyntax.valueOf(code);
        return Double.isNaN(number) ? Texts.key(code) : Phrases.number(number);
    }

    String name() {
        return settings.column();
    }

    boolean isReversed() {
        return settings.reversed();
    }

    /** Never fails. */
    Flag observe(Row row) {
        String code = code(row);
        Flag flag = known.get(code);
        if (flag == null) {
            flag = lookUp(code);
            if (known.size() < REMEMBERED) {
                known.put(code, flag);
            }
        }
        return flag;
    }

    Flag read(Row row) {
        Flag flag = observe(row);
        if (flag == Flag.UNKNOWN) {
            throw new SettingException(
                    Phrases.at(name(), row) + "the flag " + shown(row) + " is unknown. Add it to the flag codes, as a"
                            + " detect, a non-detect, a value above the upper limit or a missing value.",
                    Setting.FLAG_CODES);
        }
        return flag;
    }

    String shown(Row row) {
        return Phrases.quote(code(row));
    }

    private String code(Row row) {
        if (row.isMissing(position)) {
            return "";
        }
        return type == ColumnType.TEXT ? row.text(position) : LevelColumn.label(row.number(position), type);
    }

    private Flag lookUp(String code) {
        String key = key(code);
        FlagMeaning meaning = codes.get(key);
        if (meaning != null) {
            return switch (meaning) {
                case DETECT -> NO.contains(key) || YES.contains(key) ? Flag.NO : Flag.DETECT;
                case NON_DETECT -> Flag.NON_DETECT;
                case ABOVE -> Flag.ABOVE;
                case MISSING -> Flag.MISSING;
            };
        }
        if (YES.contains(key) || NO.contains(key)) {
            return YES.contains(key) == settings.reversed() ? Flag.NO : Flag.NON_DETECT;
        }
        if (key.isEmpty() || missingWords.hasKey(key)) {
            return Flag.BLANK;
        }
        if (missingWords.hasCode(NumberSyntax.valueOf(code))) {
            return Flag.MISSING;
        }
        if (NON_DETECTS.contains(key) || WordList.NON_DETECTS.hasKey(key)) {
            return Flag.NON_DETECT;
        }
        if (ABOVE.contains(key) || WordList.ABOVE_LIMIT.hasKey(key)) {
            return Flag.ABOVE;
        }
        return DETECTS.contains(key) ? Flag.DETECT : Flag.UNKNOWN;
    }
}
