package org.bernoullibs.core.residual;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.run.Replicates;
import org.bernoullibs.core.simulate.Assay;
import org.bernoullibs.core.simulate.RowModel;

/**
 * Carries a refitted sample back to the fitted model: each case keeps the probability that it has under the refit, and
 * is censored anew under the fit.
 *
 * <p>A non-detect's residual is a function of the estimates alone. Under their own refits, the samples' piles of
 * non-detects would scatter around that of the data, which could then never be extreme there, and the test would
 * reject about 1% of true models at the 5% level. Carried back, every sample has its pile where the data have theirs.
 */
final class Transport {
    private static final int SEQUENCE_BITS = 6;

    private final RowModel fitted;
    private final Assay assay;

    /** Each case's residual if it is a non-detect. */
    private final double[] pile;

    /** The cases, with those of like pile next to each other. */
    private final int[] order;

    Transport(RowModel fitted, Assay assay, Monitor monitor) {
        this.fitted = fitted;
        this.assay = assay;
        this.pile = new double[assay.cases().size()];
        for (int i = 0; i < pile.length; i++) {
            Replicates.checkCancelled(monitor, i);
            pile[i] = RowResiduals.fromLogSurvival(fitted.outcome(i).logPDetect());
        }
        this.order = order(pile, monitor);
    }

    /** Sorts in stretches, which is all that the spreading needs, and can be cancelled between them. */
    private static int[] order(double[] pile, Monitor monitor) {
        long[] keys = new long[pile.length];
        Arrays.setAll(keys, i -> ((long) Float.floatToIntBits((float) pile[i]) << Integer.SIZE) | i);
        int stretch = 1 << 18;
        for (int from = 0; from < keys.length; from += stretch) {
            monitor.checkCancelled();
            Arrays.sort(keys, from, Math.min(keys.length, from + stretch));
        }
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    /** The GCS residuals of the sample once it is carried back. */
    double[] residuals(Observations sample, RowModel refitted, UniformRandomProvider random, Monitor monitor) {
        double[] logSurvival = logSurvival(sample, refitted, random, monitor);
        if (!assay.censorsOnlyBelow()) {
            return RowResiduals.gcs(fitted, assay.record(fitted, logSurvival, monitor), monitor);
        }
        for (int i = 0; i < pile.length; i++) {
            logSurvival[i] = Math.max(pile[i], RowResiduals.fromLogSurvival(logSurvival[i]));
        }
        return logSurvival;
    }

    /**
     * A censored case has a range of probabilities and takes a point in it. Like cases with the same record are spread
     * evenly over their range, since independent draws would add noise to counts that the fit holds nearly fixed. But
     * spreading also smooths the counts of neighbouring intervals, which makes the data look rough. For titres the test
     * rejects 8% with spreading alone and 2% with draws alone, so every other case in an interval is drawn.
     */
    private double[] logSurvival(Observations sample, RowModel model, UniformRandomProvider random, Monitor monitor) {
        double[] shares = new double[1 << SEQUENCE_BITS];
        Arrays.setAll(shares, k -> RandomStreams.openUnit(random));
        double[] logSurvival = new double[pile.length];
        for (int k = 0; k < order.length; k++) {
            Replicates.checkCancelled(monitor, k);
            int row = order[k];
            double share = 0;
            if (sample.kind(row) == Censoring.INTERVAL && k % 2 == 0) {
                share = RandomStreams.openUnit(random);
            } else if (sample.kind(row) != Censoring.EXACT) {
                long record = Float.floatToIntBits((float) sample.values()[row]) * 4L + sample.kinds()[row];
                int sequence = (int) (RandomStreams.mix(record) >>> (Long.SIZE - SEQUENCE_BITS));
                share = shares[sequence];
                shares[sequence] = RandomStreams.nextEvenly(share);
            }
            logSurvival[row] = RowResiduals.logSurvival(model.outcome(row), sample, row, share);
        }
        return logSurvival;
    }
}
