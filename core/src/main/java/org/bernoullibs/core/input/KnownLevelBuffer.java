package org.bernoullibs.core.input;

import java.util.Arrays;
import java.util.List;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.table.Row;

/** Collects a category whose levels a model has fixed. */
final class KnownLevelBuffer implements CovariateBuffer {
    private final LevelColumn column;
    private final Covariate.Categorical covariate;
    private final KnownLevels levels;
    private final RowPolicy unseen;
    private int[] codes;

    KnownLevelBuffer(LevelColumn column, Covariate.Categorical covariate, RowPolicy unseen, int capacity) {
        this.column = column;
        this.covariate = covariate;
        this.levels = new KnownLevels(covariate.levels());
        this.unseen = unseen;
        codes = new int[capacity];
    }

    @Override
    public String name() {
        return column.name();
    }

    @Override
    public Found put(int at, Row row) {
        String label = column.read(row);
        codes[at] = levels.code(label);
        if (codes[at] != KnownLevels.UNKNOWN) {
            return Found.VALUE;
        }
        if (column.isMissing(label)) {
            return Found.MISSING;
        }
        if (unseen == RowPolicy.FAIL) {
            throw Phrases.error(
                    name(),
                    row,
                    "the model has no level " + Phrases.quote(label) + ". Its levels are "
                            + Phrases.list(covariate.levels()) + ".");
        }
        return Found.UNSEEN;
    }

    @Override
    public CovariateValues finish(int rows, List<String> warnings) {
        codes = codes.length == rows ? codes : Arrays.copyOf(codes, rows);
        return new CovariateValues.Levels(covariate, codes);
    }
}
