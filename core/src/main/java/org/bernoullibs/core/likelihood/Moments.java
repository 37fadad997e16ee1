package org.bernoullibs.core.likelihood;

/**
 * The cross products from which least squares gives starting values, in standardized parameters. A non-detect stands
 * at its limit and an interval at its middle.
 *
 * @param all of all rows, for both components; the two do not mix
 * @param detects the same of the detects alone
 */
public record Moments(Part all, Part detects) {

    /**
     * The sums over some of the rows.
     *
     * @param gram the columns' cross products
     * @param crossed the continuous component's columns times the response
     * @param squares the response's sum of squares
     */
    public record Part(double[][] gram, double[] crossed, double squares) {

        public double cases() {
            return gram[0][0];
        }
    }
}
