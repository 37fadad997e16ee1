package org.bernoullibs.core.fit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.optimize.Ascent;
import org.bernoullibs.core.optimize.Newton;
import org.junit.jupiter.api.Test;

/** Sets the search against 50 random starts. The property {@code bernoullibs.samples} gives the documented, long run. */
class GlobalSearchTest {
    private static final int RANDOM_STARTS = 50;
    private static final long FIRST_SEED = 1_000_000;

    @Test
    void randomStartsHardlyEverFindAHigherFiniteMaximum() {
        int samples = Integer.getInteger("bernoullibs.samples", 250);
        int missed = 0;
        int boundaries = 0;
        int cliffs = 0;
        for (long seed = FIRST_SEED; seed < FIRST_SEED + samples; seed++) {
            Dataset data = Draws.hard(seed).dataset();
            Estimate estimate = Draws.fit(data, Draws.PAPER);
            assertTrue(Double.isFinite(estimate.statistics().logLik()));
            for (Coefficient c : estimate.coefficients()) {
                assertTrue(Double.isFinite(c.value() + (c.state() == Coefficient.State.ESTIMATED ? c.se() : 0)));
            }
            boundaries += estimate.statistics().status() == Status.BOUNDARY ? 1 : 0;
            cliffs += estimate.warnings().toString().contains("jumps from 0 to 1") ? 1 : 0;
            missed += isBeaten(data, estimate.statistics().logLikLogScale(), seed) ? 1 : 0;
        }
        System.out.println(samples + " samples: " + missed + " with a higher finite maximum, " + boundaries
                + " on a boundary, " + cliffs + " with a cliff disclosed");
        assertTrue(missed < 0.005 * samples, missed + " of " + samples + " samples have a higher finite maximum");
    }

    private static boolean isBeaten(Dataset data, double height, long seed) {
        Problem problem = Problem.of(data, Draws.PAPER, Draws.ONE);
        SplittableRandom random = new SplittableRandom(seed);
        double[] centres = {-0.7, 0, 0, 1, 0, 0.4};
        double[] spreads = {1.2, 0.8, 0.8, 2, 3, 0.7};
        for (int k = 0; k < RANDOM_STARTS; k++) {
            double[] start = new double[centres.length];
            for (int j = 0; j < start.length; j++) {
                start[j] = centres[j] + spreads[j] * random.nextGaussian();
            }
            Ascent top = problem.climb(problem.newton, start, Newton.Watch.NONE);
            if (top.value() > height + 1e-4 && Identification.of(problem, top).status() == Status.CONVERGED) {
                return true;
            }
        }
        return false;
    }
}
