package org.bernoullibs.core.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.data.DesignMatrix;

/**
 * The columns of both components, each once, so that a covariate in both costs little more than in one. A column's
 * place is its slot: slot 0 is the intercept, the numbers follow, and then the levels of each category.
 */
final class Columns {
    final double[][] numbers;
    final int[][] codes;
    /** The slot of each category's second level; the reference has none. */
    final int[] firstLevelSlots;

    final int slots;
    final int[] continuousSlots;
    final int[] logitSlots;

    Columns(DesignMatrix continuous, DesignMatrix logit, boolean hasLogit) {
        List<CovariateValues> all = new ArrayList<>(continuous.columns());
        if (hasLogit) {
            all.addAll(logit.columns());
        }
        List<double[]> distinctNumbers = new ArrayList<>();
        List<int[]> distinctCodes = new ArrayList<>();
        int[] widths = new int[all.size()];
        // Arrays are equal only where identical, which is how the components share a column.
        for (CovariateValues column : all) {
            if (column instanceof CovariateValues.Numbers values && !distinctNumbers.contains(values.values())) {
                distinctNumbers.add(values.values());
            } else if (column instanceof CovariateValues.Levels levels && !distinctCodes.contains(levels.codes())) {
                widths[distinctCodes.size()] = levels.covariate().width();
                distinctCodes.add(levels.codes());
            }
        }
        numbers = distinctNumbers.toArray(new double[0][]);
        codes = distinctCodes.toArray(new int[0][]);
        firstLevelSlots = new int[codes.length];
        int next = 1 + numbers.length;
        for (int f = 0; f < codes.length; f++) {
            firstLevelSlots[f] = next;
            next += widths[f];
        }
        slots = next;
        continuousSlots = slotsOf(continuous);
        logitSlots = hasLogit ? slotsOf(logit) : new int[0];
    }

    private int[] slotsOf(DesignMatrix matrix) {
        int width = 1;
        for (CovariateValues column : matrix.columns()) {
            width += column.covariate().width();
        }
        int[] found = new int[width];
        int at = 1;
        for (CovariateValues column : matrix.columns()) {
            if (column instanceof CovariateValues.Numbers values) {
                found[at++] = 1 + Arrays.asList(numbers).indexOf(values.values());
            } else if (column instanceof CovariateValues.Levels levels) {
                int first = firstLevelSlots[Arrays.asList(codes).indexOf(levels.codes())];
                for (int level = 0; level < levels.covariate().width(); level++) {
                    found[at++] = first + level;
                }
            }
        }
        return found;
    }

    /** The number of slots that hold the intercept or a number. */
    int dense() {
        return 1 + numbers.length;
    }

    /** How many slots the category that owns this slot has; 0 for the intercept and numbers. */
    int levelsAround(int slot) {
        int end = slots;
        for (int f = codes.length - 1; f >= 0; f--) {
            if (slot >= firstLevelSlots[f]) {
                return end - firstLevelSlots[f];
            }
            end = firstLevelSlots[f];
        }
        return 0;
    }
}
