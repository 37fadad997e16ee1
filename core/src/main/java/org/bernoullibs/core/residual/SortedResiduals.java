package org.bernoullibs.core.residual;

import java.util.Arrays;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.Replicates;

/** The observed GCS residuals at the ranks of a grid, counting weights, with the kind of row at each. */
record SortedResiduals(RankGrid grid, double[] values, Censoring[] kinds) {
    static SortedResiduals of(double[] gcs, Observations observed, Monitor monitor) {
        long cases = 0;
        for (int i = 0; i < gcs.length; i++) {
            cases += (long) observed.weight(i);
        }
        RankGrid grid = new RankGrid(cases);
        double[] values = observed.weights() == null
                ? grid.select(gcs.clone(), monitor)
                : selectWeighted(grid, gcs, observed, monitor);
        return new SortedResiduals(grid, values, kinds(grid, values, gcs, observed, monitor));
    }

    private static double[] selectWeighted(RankGrid grid, double[] gcs, Observations observed, Monitor monitor) {
        double[] sorted = gcs.clone();
        Arrays.sort(sorted);
        long[] cases = new long[sorted.length];
        for (int i = 0; i < gcs.length; i++) {
            Replicates.checkCancelled(monitor, i);
            cases[Arrays.binarySearch(sorted, gcs[i])] += (long) observed.weight(i);
        }
        double[] values = new double[grid.size()];
        long passed = 0;
        int at = -1;
        for (int position = 0; position < values.length; position++) {
            while (passed <= grid.rank(position)) {
                passed += cases[++at];
            }
            values[position] = sorted[at];
        }
        return values;
    }

    /** Among equal residuals, as of a detect that equals the limit, the non-detects come first. */
    private static Censoring[] kinds(
            RankGrid grid, double[] values, double[] gcs, Observations observed, Monitor monitor) {
        double[] distinct = Arrays.stream(values).distinct().toArray();
        long[] smaller = new long[distinct.length + 1];
        long[] nonDetects = new long[distinct.length];
        Censoring[] detectKinds = new Censoring[distinct.length];
        for (int i = 0; i < gcs.length; i++) {
            Replicates.checkCancelled(monitor, i);
            int found = Arrays.binarySearch(distinct, gcs[i]);
            smaller[found < 0 ? -found - 1 : found + 1] += (long) observed.weight(i);
            if (found >= 0 && observed.kind(i) == Censoring.BELOW) {
                nonDetects[found] += (long) observed.weight(i);
            } else if (found >= 0) {
                detectKinds[found] = observed.kind(i);
            }
        }
        for (int k = 1; k < smaller.length; k++) {
            smaller[k] += smaller[k - 1];
        }
        Censoring[] kinds = new Censoring[values.length];
        for (int position = 0; position < kinds.length; position++) {
            int k = Arrays.binarySearch(distinct, values[position]);
            kinds[position] = grid.rank(position) < smaller[k] + nonDetects[k] ? Censoring.BELOW : detectKinds[k];
        }
        return kinds;
    }
}
