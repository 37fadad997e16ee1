package org.bernoullibs.core.input;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ColumnType;
import org.bernoullibs.core.table.Row;
import org.jspecify.annotations.Nullable;

/** Decides whether a covariate is a number or a category, and makes the buffer for it. */
final class CovariateColumn {
    private final LevelColumn levels;
    private final NumberColumn numbers;
    private final @Nullable Covariate fixed;
    private final @Nullable String reference;
    private final boolean inferred;
    private final boolean chosen;
    private final Set<String> surveyedLevels = new HashSet<>();
    private TypeCensus census;
    private boolean category;

    /** A model's covariate is {@code fixed}: its type and levels are not in question. */
    CovariateColumn(
            List<Column> columns, String name, DataSettings settings, NumberColumns all, @Nullable Covariate fixed) {
        this.fixed = fixed;
        levels = new LevelColumn(columns, name, settings.text());
        numbers = all.add(name);
        reference = settings.covariates().referenceLevels().get(name);
        ColumnType type =
                columns.get(SettingsCheck.position(columns, name, "covariate")).type();
        chosen = settings.covariates().categorical().contains(name);
        inferred = fixed == null && !chosen && type == ColumnType.TEXT;
        category = fixed == null ? chosen || type == ColumnType.BOOLEAN : fixed instanceof Covariate.Categorical;
        census = new TypeCensus(numbers, levels);
    }

    void startSurvey() {
        census = new TypeCensus(numbers, levels);
    }

    void observe(Row row) {
        if (inferred) {
            census.observe(row);
        } else if (!category) {
            numbers.observe(row);
        } else if (fixed == null) {
            String label = levels.read(row);
            if (!surveyedLevels.contains(label) && !levels.isMissing(label)) {
                surveyedLevels.add(label);
            }
            if (surveyedLevels.size() > DataReader.MAX_LEVELS) {
                throw LevelBuffer.tooManyLevels(levels.name());
            }
        }
    }

    /** Adopts what the last survey found, and says whether the type has changed. */
    boolean settle() {
        boolean before = category;
        category = inferred ? census.isCategory() : category;
        return category != before;
    }

    /** Whether a survey of part of the table may have mistaken this column's type. */
    boolean isInDoubt(CovariateBuffer buffer) {
        return inferred && buffer instanceof LevelBuffer found && found.hasNumbers();
    }

    int bytesPerRow() {
        return category ? Integer.BYTES : Double.BYTES;
    }

    CovariateBuffer buffer(int capacity, RowPolicy unseen) {
        if (fixed instanceof Covariate.Categorical known) {
            return new KnownLevelBuffer(levels, known, unseen, capacity);
        }
        if (category) {
            return new LevelBuffer(levels, reference, chosen, capacity);
        }
        if (fixed == null && reference != null) {
            throw new SettingException(
                    "Column " + Phrases.quote(levels.name())
                            + " holds numbers, so it has no reference level. Read it as a"
                            + " category, or give it no reference.",
                    Setting.CATEGORICAL);
        }
        return new NumberBuffer(numbers, capacity, inferred);
    }
}
