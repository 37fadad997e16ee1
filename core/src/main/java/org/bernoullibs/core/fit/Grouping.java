package org.bernoullibs.core.fit;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.text.Wording;

/** The groups that a user sees in a covariate: a category's levels, or the two values of a number such as 0/1. */
record Grouping(List<String> names, IntUnaryOperator groupOfRow) {
    private static final Grouping NONE = new Grouping(List.of(), row -> 0);

    static Grouping of(CovariateValues column) {
        if (column instanceof CovariateValues.Levels levels) {
            return new Grouping(levels.covariate().levels(), row -> levels.codes()[row]);
        }
        double[] values = ((CovariateValues.Numbers) column).values();
        double first = values[0];
        double second = first;
        for (double value : values) {
            if (value != first && value != second) {
                if (second != first) {
                    return NONE;
                }
                second = value;
            }
        }
        if (second == first) {
            return NONE;
        }
        double lower = Math.min(first, second);
        return new Grouping(
                List.of(Wording.exact(lower), Wording.exact(Math.max(first, second))),
                row -> values[row] == lower ? 0 : 1);
    }
}
