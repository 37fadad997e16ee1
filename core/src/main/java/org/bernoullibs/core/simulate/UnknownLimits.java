package org.bernoullibs.core.simulate;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.run.Replicates;

/**
 * Fills in the limits of rows that do not show theirs. All that a detect tells of its limit is that it is not above
 * the value. So the limits are themselves a censored sample, and a detect's is drawn from their Kaplan-Meier estimate,
 * below its value.
 *
 * <p>Taking the largest limit that is possible would overstate the limits where there are several. Simulated samples
 * would have far more non-detects than the data, and the envelope would reject every true model.
 */
final class UnknownLimits {
    private UnknownLimits() {}

    /**
     * The limit of every row; negative infinity for none.
     *
     * @param bounds a row's limit where that is known, else the most that it can be
     */
    static double[] fill(double[] bounds, IntPredicate known, Monitor monitor) {
        double[] levels = IntStream.range(0, bounds.length)
                .filter(known)
                .mapToDouble(row -> bounds[row] + 0.0)
                .distinct()
                .sorted()
                .toArray();
        double[] shares = sharesUpTo(levels, bounds, known, monitor);
        double[] limits = bounds.clone();
        double u = 0;
        for (int row = 0; row < limits.length; row++) {
            Replicates.checkCancelled(monitor, row);
            if (!known.test(row)) {
                u = RandomStreams.nextEvenly(u);
                int drawn = Resolution.firstAtLeast(shares, u * shares[countUpTo(levels, bounds[row])]);
                limits[row] = drawn == 0 ? Double.NEGATIVE_INFINITY : levels[drawn - 1];
            }
        }
        return limits;
    }

    /** The share of all rows whose limit is among the lowest k levels, or absent, for k from 0. */
    private static double[] sharesUpTo(double[] levels, double[] bounds, IntPredicate known, Monitor monitor) {
        double[] seen = new double[levels.length + 1];
        double[] rows = new double[levels.length + 1];
        for (int row = 0; row < bounds.length; row++) {
            Replicates.checkCancelled(monitor, row);
            int k = countUpTo(levels, bounds[row]);
            seen[k] += known.test(row) ? 1 : 0;
            rows[k]++;
        }
        for (int k = 1; k < rows.length; k++) {
            rows[k] += rows[k - 1];
        }
        double[] shares = new double[levels.length + 1];
        shares[levels.length] = 1;
        for (int k = levels.length; k > 0; k--) {
            shares[k - 1] = shares[k] * rows[k - 1] / (rows[k - 1] + seen[k]);
        }
        return shares;
    }

    private static int countUpTo(double[] levels, double bound) {
        return Resolution.firstAtLeast(levels, Math.nextUp(bound));
    }
}
