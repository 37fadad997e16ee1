package org.bernoullibs.core.fit;

import static org.bernoullibs.core.fit.Draws.ONE;
import static org.bernoullibs.core.fit.Draws.PAPER;
import static org.bernoullibs.core.fit.Draws.design;
import static org.bernoullibs.core.fit.Draws.fit;
import static org.bernoullibs.core.fit.Draws.number;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.DesignMatrix;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.family.Normal;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.structure.Structures;
import org.junit.jupiter.api.Test;

/** Refits, term tests and profiles are further fits, and must agree with making those fits afresh. */
class RefittingTest {
    private static final Inference PROFILE =
            new Inference(Inference.StandardErrors.MODEL, Inference.Intervals.PROFILE, 0.95);

    @Test
    void aRefitIsAFit() {
        Dataset data = Draws.easy(1, 300).dataset();
        Observations others = Draws.easy(2, 300).observations();
        Estimate expected = fit(data.with(others), PAPER);
        for (Refitter refitter : List.of(Refitter.of(data, fit(data, PAPER), ONE), Refitter.of(data, PAPER, ONE))) {
            Refit refit = refitter.refit(others, ONE);
            assertEquals(expected.statistics().logLik(), refit.logLik(), 1e-8);
            assertArrayEquals(expected.values(Component.LOGIT), refit.logit(), 1e-7);
            assertArrayEquals(expected.values(Component.SHAPE), refit.shapes(), 1e-7);
        }
    }

    @Test
    void aTermTestComparesTwoFits() {
        Draws draws = Draws.easy(3, 300);
        Estimate full = fit(draws.dataset(), PAPER);
        Estimate reduced = fit(draws.with(draws.dataset().continuous(), DesignMatrix.INTERCEPT_ONLY), PAPER);
        List<TermTest> tests = TermTests.of(draws.dataset(), full, ONE);
        assertEquals(
                List.of("x", "arm", "x"),
                tests.stream().map(TermTest::covariate).toList());
        double statistic =
                2 * (full.statistics().logLik() - reduced.statistics().logLik());
        assertEquals(statistic, tests.get(2).statistic(), 1e-7);
        assertEquals(
                2 * Math.exp(Normal.logCdf(-Math.sqrt(statistic))), tests.get(2).p(), 1e-9);
    }

    @Test
    void aCovariateWithAnAliasHasNoTest() {
        Draws draws = Draws.easy(4, 200);
        Dataset data = draws.with(
                design(
                        number("x", draws.x()),
                        number("twice", draws.mapX(x -> 2 * x).x())),
                DesignMatrix.INTERCEPT_ONLY);
        for (TermTest test : TermTests.of(data, fit(data, PAPER), ONE)) {
            assertEquals(0, test.df());
            assertEquals(Double.NaN, test.p());
        }
    }

    /** Holding a log family's slope at b is dividing the responses and limits by exp(b x). */
    @Test
    void aProfileEndIsWhereTheHeldFitHasFallenEnough() {
        Draws draws = Draws.of(5, 120, 1, 0.3, 0, 1).mapX(x -> 2000 + 20 * x);
        Dataset data = draws.with(design(number("x", draws.x())), DesignMatrix.INTERCEPT_ONLY);
        Estimate estimate = Fitter.fit(data, PAPER, PROFILE, ONE);
        Coefficient slope = estimate.coefficients().get(1);
        for (double end : new double[] {slope.lower(), slope.upper()}) {
            double[] values = draws.values().clone();
            for (int i = 0; i < values.length; i++) {
                values[i] *= Math.exp(-end * (draws.x()[i] - 2010));
            }
            Observations held = new Observations(draws.kinds(), values, null, values, null);
            Estimate rest =
                    fit(new Dataset(held, DesignMatrix.INTERCEPT_ONLY, DesignMatrix.INTERCEPT_ONLY, null), PAPER);
            assertEquals(
                    3.841459,
                    2
                            * (estimate.statistics().logLikLogScale()
                                    - rest.statistics().logLikLogScale()),
                    1e-5);
        }
    }

    /** Where the tobit fit is nearly as high, its estimates are plausible values, however far from the top. */
    @Test
    void aProfileIntervalSpansTheOtherHills() {
        int nearlyAsHigh = 0;
        for (int seed = 0; seed < 40; seed++) {
            Dataset data = Draws.of(seed, 200, 1, 0.4, 1, 2).dataset();
            Estimate mixture = Fitter.fit(data, PAPER, PROFILE, ONE);
            Estimate tobit = fit(data, new ModelSpec(Structures.TOBIT, Families.BS, false));
            if (2 * (mixture.statistics().logLik() - tobit.statistics().logLik()) < 3.84) {
                nearlyAsHigh++;
                for (int[] pair : new int[][] {{0, 0}, {1, 1}, {5, 3}}) {
                    Coefficient interval = mixture.coefficients().get(pair[0]);
                    double value = tobit.coefficients().get(pair[1]).value();
                    assertFalse(value < interval.lower() || value > interval.upper(), "seed " + seed);
                }
            }
        }
        assertTrue(nearlyAsHigh > 10);
    }

    @Test
    void aSearchForALeadAgreesWithTheFullOneOnWhetherItIsReached() {
        int cutShort = 0;
        for (int seed = 0; seed < 300; seed++) {
            Dataset data = (seed % 2 == 0 ? Draws.hard(seed) : Draws.of(seed, 200, 1, 0.3, 40, 0)).dataset();
            Refitter mixture = Refitter.of(data, PAPER, ONE);
            double tobit = fit(data, new ModelSpec(Structures.TOBIT, PAPER.family(), false))
                    .statistics()
                    .logLik();
            double full = mixture.refit(data.observations(), ONE).logLik();
            for (double lead : new double[] {2, 12.5, 15, 25}) {
                double quick = mixture.refit(data.observations(), lead, ONE).logLik();
                assertEquals(full - tobit >= lead, quick - tobit >= lead, "seed " + seed + ", lead " + lead);
                cutShort += quick < full - 1e-6 ? 1 : 0;
            }
        }
        assertTrue(cutShort > 0);
    }

    @Test
    void theWarningOfSmallStandardErrorsFindsTheIntervalsThatMiss() {
        int[] fits = new int[2];
        int[] covered = new int[2];
        for (int seed = 0; seed < 400; seed++) {
            Estimate estimate = fit(Draws.of(seed, 300, 2, 0.4, 1, 2).dataset(), PAPER);
            Coefficient alpha = estimate.coefficients().get(5);
            int warned = estimate.warnings().toString().contains("standard errors may be too small") ? 1 : 0;
            fits[warned]++;
            covered[warned] += alpha.lower() < 2 && alpha.upper() > 2 ? 1 : 0;
        }
        assertTrue(fits[1] > 20 && covered[1] < 0.5 * fits[1], covered[1] + " of " + fits[1]);
        assertTrue(covered[0] > 0.8 * fits[0], covered[0] + " of " + fits[0]);
    }

    @Test
    void theWarningOfSmallStandardErrorsIsRareWhereFewRespondersAreHidden() {
        int warned = 0;
        for (int seed = 0; seed < 400; seed++) {
            Estimate estimate = fit(Draws.of(seed, 160, 0.7, 0.02, -0.5, 0.5).dataset(), PAPER);
            warned += estimate.warnings().toString().contains("standard errors may be too small") ? 1 : 0;
        }
        assertTrue(warned < 40, warned + " of 400");
    }

    @Test
    void aProfileStaysOpenTowardsAPlateauThatIsHighEnough() {
        int open = 0;
        for (int seed = 0; seed < 30; seed++) {
            Dataset data = Draws.hard(seed).with(DesignMatrix.INTERCEPT_ONLY, DesignMatrix.INTERCEPT_ONLY);
            Estimate estimate = Fitter.fit(data, PAPER, PROFILE, ONE);
            Coefficient logit = estimate.coefficients().get(1);
            Summit summit = Search.run(Problem.of(data, PAPER, ONE));
            if (logit.state() == Coefficient.State.ESTIMATED) {
                boolean tobitIsInside =
                        2 * (summit.best().value() - summit.withoutPointMass().height()) < 3.841459;
                assertEquals(tobitIsInside, Double.isNaN(logit.upper()), "seed " + seed);
                assertTrue(logit.lower() < logit.value());
                open += tobitIsInside ? 1 : 0;
            }
        }
        assertTrue(open > 3);
    }
}
