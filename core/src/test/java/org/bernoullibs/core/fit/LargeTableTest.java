package org.bernoullibs.core.fit;

import static org.bernoullibs.core.fit.Draws.ONE;
import static org.bernoullibs.core.fit.Draws.PAPER;
import static org.bernoullibs.core.fit.Draws.category;
import static org.bernoullibs.core.fit.Draws.design;
import static org.bernoullibs.core.fit.Draws.number;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.DesignMatrix;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.optimize.Newton;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.structure.Structures;
import org.junit.jupiter.api.Test;

/** Threads, screening on a subsample, merged rows and sparse categories must all leave the answer alone. */
class LargeTableTest {

    @Test
    void threadsChangeNoBit() {
        Dataset data = Draws.easy(1, 30_000).dataset();
        Inference sandwich = new Inference(Inference.StandardErrors.SANDWICH, Inference.Intervals.WALD, 0.95);
        Estimate one = Fitter.fit(data, PAPER, sandwich, ONE);
        Estimate many = Fitter.fit(data, PAPER, sandwich, Monitor.silent(5));
        assertEquals(one.coefficients(), many.coefficients());
        assertEquals(one.statistics(), many.statistics());
    }

    @Test
    void screeningLosesNothingAgainstEveryStartOnAllRows() {
        for (int seed = 0; seed < 6; seed++) {
            Dataset data = Draws.of(seed, 12_000, new double[] {0.5, 2, 5}[seed % 3], 0.4, 1 + seed / 3 * 2, 2)
                    .dataset();
            Problem problem = Problem.of(data, PAPER, ONE);
            double found = Search.run(problem).best().value();
            Starts starts = new Starts(problem);
            for (double[] start : starts.fromDetects()) {
                assertTrue(found
                        > problem.climb(problem.newton, start, Newton.Watch.NONE)
                                        .value()
                                - 1e-6);
            }
        }
    }

    @Test
    void aLargeMixtureIsNoWorseThanItsTobitModel() {
        for (int seed = 0; seed < 4; seed++) {
            Dataset data = Draws.of(seed, 15_000, 1, 0.3, 50, 0).dataset();
            double tobit = Draws.fit(data, new ModelSpec(Structures.TOBIT, Families.BS, false))
                    .statistics()
                    .logLik();
            assertTrue(Draws.fit(data, PAPER).statistics().logLik() >= tobit - 1e-6);
        }
    }

    @Test
    void repeatedRowsMergeIntoWeights() {
        Draws draws = Draws.easy(2, 200);
        Dataset repeated = draws.rows(
                        IntStream.range(0, 20_000).map(i -> i % 200).toArray())
                .dataset();
        assertEquals(200, Problem.of(repeated, PAPER, ONE).data.size());
        Estimate once = Draws.fit(draws.dataset(), PAPER);
        Estimate often = Draws.fit(repeated, PAPER);
        assertArrayEquals(once.values(), often.values(), 1e-7);
        assertEquals(100 * once.statistics().logLik(), often.statistics().logLik(), 1e-6);
    }

    @Test
    void aCategoryIsItsDummyColumns() {
        Draws draws = Draws.easy(3, 3000);
        int[] site = new SplittableRandom(4).ints(3000, 0, 12).toArray();
        DesignMatrix sparse = design(category("site", site));
        DesignMatrix dense = design(IntStream.range(1, 12)
                .mapToObj(level -> number(
                        "d" + level,
                        Arrays.stream(site).mapToDouble(s -> s == level ? 1 : 0).toArray()))
                .toArray(CovariateValues[]::new));
        Estimate expected = Draws.fit(draws.with(dense, dense), PAPER);
        Estimate actual = Draws.fit(draws.with(sparse, sparse), PAPER);
        assertArrayEquals(expected.values(), actual.values(), 1e-7);
        for (int j = 0; j < expected.covariance().length; j++) {
            assertArrayEquals(expected.covariance()[j], actual.covariance()[j], 1e-6);
        }
    }

    @Test
    void aRareLevelThatTheSubsampleMissesIsStillEstimated() {
        Draws draws = Draws.easy(5, 60_000);
        int[] site = IntStream.range(0, 60_000).map(i -> i < 12 ? 1 : 0).toArray();
        DesignMatrix both = design(number("x", draws.x()), category("site", site));
        Estimate estimate = Draws.fit(draws.with(both, both), PAPER);
        assertEquals(
                Status.CONVERGED,
                estimate.statistics().status(),
                estimate.warnings().toString());
        assertEquals(
                0,
                estimate.coefficients().get(5).value(),
                3 * estimate.coefficients().get(5).se());
    }

    @Test
    void cancellingLeavesNoThread() {
        AtomicInteger checks = new AtomicInteger();
        Monitor monitor = new Monitor() {
            @Override
            public int threads() {
                return 4;
            }

            @Override
            public boolean isCancelled() {
                return checks.incrementAndGet() > 60;
            }
        };
        Dataset data = Draws.easy(6, 50_000).dataset();
        assertThrows(CancellationException.class, () -> Fitter.fit(data, PAPER, Inference.DEFAULT, monitor));
        assertTrue(Thread.getAllStackTraces().keySet().stream()
                .noneMatch(t -> t.getName().startsWith("Bernoulli/BS")));
    }
}
