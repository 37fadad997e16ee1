package org.bernoullibs.report.plot;

import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Observations;

/**
 * At each point of a grid, the share of cases that are non-detects or lie at or below it. Nothing is imputed and
 * nothing assumed, not even that limits are independent of values, as Kaplan and Meier's estimate would need.
 *
 * @param certain counts the cases known to be so
 * @param possible also counts those whose interval, or whose range above an upper limit, holds the point
 * @param possibleBeyond the same just above the point, where the intervals that start at it come in
 */
record ObservedShares(double nonDetects, double[] certain, double[] possible, double[] possibleBeyond) {
    static ObservedShares of(Observations data, ValueGrid grid) {
        double[] points = grid.points();
        double[] certain = new double[points.length + 1];
        double[] possible = new double[points.length + 1];
        double[] beyond = new double[points.length + 1];
        double nonDetects = 0;
        double total = 0;
        for (int i = 0; i < data.size(); i++) {
            Censoring kind = data.kind(i);
            double weight = data.weight(i);
            total += weight;
            if (kind == Censoring.BELOW) {
                nonDetects += weight;
                continue;
            }
            int at = grid.ceiling(data.values()[i]);
            beyond[at] += weight;
            if (kind == Censoring.EXACT) {
                certain[at] += weight;
                possible[at] += weight;
            } else {
                possible[points[at] == data.values()[i] ? at + 1 : at] += weight;
                certain[kind == Censoring.INTERVAL ? grid.ceiling(data.upperBound(i)) : points.length] += weight;
            }
        }
        return new ObservedShares(
                nonDetects / total,
                cumulative(certain, nonDetects, total),
                cumulative(possible, nonDetects, total),
                cumulative(beyond, nonDetects, total));
    }

    private static double[] cumulative(double[] counts, double start, double total) {
        double[] shares = new double[counts.length - 1];
        double sum = start;
        for (int k = 0; k < shares.length; k++) {
            sum += counts[k];
            shares[k] = sum / total;
        }
        return shares;
    }

    /** Whether every case is known to lie on one side of the point. */
    boolean isKnown(int point) {
        return certain[point] == possible[point];
    }
}
