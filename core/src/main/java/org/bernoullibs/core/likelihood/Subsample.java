package org.bernoullibs.core.likelihood;

import java.util.Arrays;
import org.bernoullibs.core.data.Censoring;

/** Draws a small table that stands for a large one, on which starts are cheap to try. */
final class Subsample {
    /** Multiples of the golden ratio spread evenly over (0, 1), and fall in step with no period of the table. */
    private static final double GOLDEN = 0.6180339887498949;

    private Subsample() {}

    /**
     * About {@code size} rows, with weights that make their likelihood estimate the whole table's. Half are detects
     * where the table has that many, since those may be few and say the most.
     */
    static Rows of(Rows rows, int size) {
        byte below = Censoring.BELOW.code();
        double[] cases = new double[2];
        for (int i = 0; i < rows.size(); i++) {
            cases[rows.kinds()[i] == below ? 0 : 1] += rows.weight(i);
        }
        double[] rates = {0.5 * size / cases[0], 0.5 * size / cases[1]};
        double[] draws = {0, 0.5};
        int[] chosen = new int[2 * size];
        double[] weights = new double[chosen.length];
        int count = 0;
        for (int i = 0; i < rows.size() && count < chosen.length; i++) {
            int stratum = rows.kinds()[i] == below ? 0 : 1;
            double draw = draws[stratum] + GOLDEN;
            draws[stratum] = draw - Math.floor(draw);
            double chance = rates[stratum] * rows.weight(i);
            if (draws[stratum] < chance) {
                chosen[count] = i;
                weights[count++] = rows.weight(i) / Math.min(1, chance);
            }
        }
        return rows.select(Arrays.copyOf(chosen, count), Arrays.copyOf(weights, count));
    }
}
