package org.bernoullibs.core.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Row;
import org.bernoullibs.core.text.Wording;
import org.jspecify.annotations.Nullable;

/** Collects a category, and finds its levels. */
final class LevelBuffer implements CovariateBuffer {
    /** More levels than this that all start with a digit are likely dates, or numbers with a unit. */
    private static final int FEW_LEVELS = 12;

    private final LevelColumn column;
    private final @Nullable String reference;
    private final boolean chosen;
    private final Map<String, Integer> codeOfLabel = new HashMap<>();
    private final List<String> labels = new ArrayList<>();
    private final Set<String> missingWords = new TreeSet<>();
    private int[] codes;

    /** Where {@code chosen}, the user asked for a category. */
    LevelBuffer(LevelColumn column, @Nullable String reference, boolean chosen, int capacity) {
        this.column = column;
        this.reference = reference;
        this.chosen = chosen;
        codes = new int[capacity];
    }

    static InputException tooManyLevels(String column) {
        return new InputException("Column " + Phrases.quote(column) + " has more than "
                + Wording.count(DataReader.MAX_LEVELS, "level") + ", the most allowed for a category. If it is an ID,"
                + " leave it out or use it as the cluster column; otherwise merge its levels.");
    }

    @Override
    public String name() {
        return column.name();
    }

    @Override
    public Found put(int at, Row row) {
        String label = column.read(row);
        Integer code = codeOfLabel.get(label);
        if (code == null) {
            if (missingWords.contains(label) || column.isMissing(label)) {
                missingWords.add(label);
                return Found.MISSING;
            }
            if (labels.size() == DataReader.MAX_LEVELS) {
                throw tooManyLevels(name());
            }
            code = labels.size();
            labels.add(label);
            codeOfLabel.put(label, code);
        }
        codes[at] = code;
        return Found.VALUE;
    }

    /** Whether some level is a number, so that only a count over the whole column can tell its type. */
    boolean hasNumbers() {
        return labels.stream().anyMatch(label -> !Double.isNaN(NumberSyntax.valueOf(label)));
    }

    @Override
    public CovariateValues finish(int rows, List<String> warnings) {
        codes = codes.length == rows ? codes : Arrays.copyOf(codes, rows);
        BitSet used = new BitSet();
        Arrays.stream(codes).forEach(used::set);
        List<String> levels = new ArrayList<>(used.stream()
                .mapToObj(labels::get)
                .sorted(Texts.CODE_POINT_ORDER)
                .toList());
        if (reference != null) {
            int at = new KnownLevels(levels).code(LevelColumn.label(reference));
            if (at == KnownLevels.UNKNOWN) {
                throw new InputException("Column " + Phrases.quote(name()) + " has no level " + Phrases.quote(reference)
                        + " in the rows used, so it cannot be the reference. Its levels are " + Phrases.list(levels)
                        + ".");
            }
            levels.add(0, levels.remove(at));
        }
        int[] recoded = labels.stream().mapToInt(levels::indexOf).toArray();
        Arrays.setAll(codes, row -> recoded[codes[row]]);
        reviewMissing(levels, warnings);
        reviewSpelling(levels, warnings);
        return new CovariateValues.Levels(new Covariate.Categorical(name(), levels), codes);
    }

    private void reviewMissing(List<String> levels, List<String> warnings) {
        missingWords.remove("");
        if (missingWords.contains("-") && levels.contains("+")) {
            throw new SettingException(
                    "Column " + Phrases.quote(name()) + " has the level \"+\", but \"-\" is a word for a missing value."
                            + " To keep it as a level, take it off those words.",
                    Setting.LEVEL_WORDS);
        }
        if (!missingWords.isEmpty()) {
            warnings.add("In the category " + Phrases.quote(name()) + ", " + Phrases.list(missingWords)
                    + " was read as missing. If it is a level, take it off the words for a missing value.");
        }
    }

    private void reviewSpelling(List<String> levels, List<String> warnings) {
        Map<String, String> alike = new HashMap<>();
        for (String level : levels) {
            String other = alike.put(KnownLevels.value(level).toLowerCase(Locale.ROOT), level);
            if (other != null) {
                warnings.add("In the category " + Phrases.quote(name()) + ", " + Phrases.quote(other) + " and "
                        + Phrases.quote(level) + " are two levels. If they mean the same, spell them alike.");
                break;
            }
        }
        if (!chosen
                && levels.size() > FEW_LEVELS
                && levels.stream().allMatch(level -> level.matches("\\W{0,2}\\d.*"))) {
            warnings.add("Column " + Phrases.quote(name()) + " was read as a category with " + levels.size()
                    + " levels, such as " + Phrases.quote(levels.get(0))
                    + ". To use dates or numbers with a unit as a number, convert them first.");
        }
    }
}
