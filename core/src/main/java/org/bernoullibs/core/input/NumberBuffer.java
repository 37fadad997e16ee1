package org.bernoullibs.core.input;

import java.util.List;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.input.Cell.Kind;
import org.bernoullibs.core.table.Row;

/** Collects a numeric covariate. */
final class NumberBuffer implements CovariateBuffer {
    private final NumberColumn column;
    private final boolean mayBeCategory;
    private double[] values;

    NumberBuffer(NumberColumn column, int capacity, boolean mayBeCategory) {
        this.column = column;
        this.mayBeCategory = mayBeCategory;
        values = new double[capacity];
    }

    @Override
    public String name() {
        return column.name();
    }

    @Override
    public Found put(int at, Row row) {
        double value = column.ordinary(row);
        if (Double.isNaN(value)) {
            value = readInFull(row);
        }
        values[at] = value;
        return Double.isNaN(value) ? Found.MISSING : Found.VALUE;
    }

    private double readInFull(Row row) {
        Cell cell = column.read(row);
        if (mayBeCategory && cell.kind() != Kind.NUMBER && cell.kind() != Kind.MISSING) {
            throw new SettingException(
                    Phrases.at(name(), row) + column.shown(row) + " is not a number, in a covariate of numbers. Correct"
                            + " it, add it to the words for a missing value, or read the column as a category.",
                    Setting.MISSING_WORDS,
                    Setting.CATEGORICAL);
        }
        return column.number(row, cell);
    }

    @Override
    public CovariateValues finish(int rows, List<String> warnings) {
        column.warn(warnings);
        values = HeapBudget.trim(values, rows);
        return new CovariateValues.Numbers(new Covariate.Numeric(name()), values);
    }
}
