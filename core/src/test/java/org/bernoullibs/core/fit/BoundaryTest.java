package org.bernoullibs.core.fit;

import static org.bernoullibs.core.data.DesignMatrix.INTERCEPT_ONLY;
import static org.bernoullibs.core.fit.Draws.PAPER;
import static org.bernoullibs.core.fit.Draws.category;
import static org.bernoullibs.core.fit.Draws.design;
import static org.bernoullibs.core.fit.Draws.fit;
import static org.bernoullibs.core.fit.Draws.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Coefficient.State;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BoundaryTest {
    private static final String MODELS = "org.bernoullibs.core.fit.Draws#allModels";

    private static List<String> terms(Estimate estimate, State state) {
        estimate.coefficients()
                .forEach(c -> assertEquals(c.state() != State.ESTIMATED, Double.isNaN(c.se()), c.term()));
        return estimate.coefficients().stream()
                .filter(c -> c.state() == state)
                .map(c -> c.component().id() + " " + c.term())
                .toList();
    }

    private static void assertTells(Estimate estimate, Status status, String words) {
        assertEquals(status, estimate.statistics().status(), estimate.warnings().toString());
        assertTrue(
                estimate.warnings().toString().contains(words),
                estimate.warnings().toString());
    }

    private static void assertSame(Coefficient expected, Coefficient actual) {
        assertEquals(expected.value(), actual.value(), 1e-4 * expected.se());
        assertEquals(expected.se(), actual.se(), 1e-4 * expected.se());
    }

    /** Non-detects are confined to the lowest tenth, which is just what the responders' distribution predicts. */
    @Test
    void withoutAPointMassTheTobitFitIsKept() {
        Draws draws = Draws.of(3, 300, 0.5, 0.1, 50, 0);
        Dataset data = draws.with(design(number("x", draws.x())), INTERCEPT_ONLY);
        Estimate mixture = fit(data, PAPER);
        Estimate tobit = fit(data, new ModelSpec(Structures.TOBIT, Families.BS, false));
        assertTells(mixture, Status.BOUNDARY, "Use the tobit model");
        assertEquals(List.of("logit Intercept"), terms(mixture, State.RUNAWAY));
        assertSame(tobit.coefficients().get(1), mixture.coefficients().get(1));
        assertSame(tobit.coefficients().get(2), mixture.coefficients().get(3));
    }

    private static Draws withoutDetectsInArm(int arm) {
        Draws draws = Draws.easy(5, 300);
        IntStream.range(0, 300).filter(i -> draws.arm()[i] == arm).forEach(draws::censor);
        return draws;
    }

    @Test
    void aSeparatedGroupIsNamedAndTheRestIsAsWithoutIt() {
        Draws draws = withoutDetectsInArm(1);
        Estimate whole =
                fit(draws.with(INTERCEPT_ONLY, design(number("x", draws.x()), category("arm", draws.arm()))), PAPER);
        assertTells(whole, Status.BOUNDARY, "runs to 0 for \"arm=b\"");
        assertEquals(List.of("logit arm=b"), terms(whole, State.RUNAWAY));
        Draws rest = draws.rows(
                IntStream.range(0, 300).filter(i -> draws.arm()[i] == 0).toArray());
        assertSame(
                fit(rest.with(INTERCEPT_ONLY, design(number("x", rest.x()))), PAPER)
                        .coefficients()
                        .get(2),
                whole.coefficients().get(2));
    }

    @Test
    void aSeparatedReferenceTakesTheInterceptWithIt() {
        Draws draws = withoutDetectsInArm(0);
        double[] arm = Arrays.stream(draws.arm()).asDoubleStream().toArray();
        Estimate estimate = fit(draws.with(INTERCEPT_ONLY, design(number("x", draws.x()), number("arm", arm))), PAPER);
        assertTells(estimate, Status.BOUNDARY, "runs to 0 for \"arm=0\"");
        assertEquals(List.of("logit Intercept", "logit arm"), terms(estimate, State.RUNAWAY));
    }

    @Test
    void thePenaltyMakesASeparatedGroupFinite() {
        Draws draws = withoutDetectsInArm(1);
        Dataset data = draws.with(INTERCEPT_ONLY, design(category("arm", draws.arm())));
        Estimate estimate = fit(data, new ModelSpec(Structures.MIXTURE, Families.BS, true));
        assertEquals(Status.CONVERGED, estimate.statistics().status());
        assertEquals(-6.5, estimate.coefficients().get(2).value(), 1.5);
        double cost =
                fit(data, PAPER).statistics().logLik() - estimate.statistics().logLik();
        assertTrue(cost > 0 && cost < 1, "the log-likelihood is reported without the penalty: " + cost);
    }

    @ParameterizedTest
    @MethodSource(MODELS)
    void aGroupWithoutDetectsHasNoLevel(ModelSpec spec) {
        Estimate estimate = fit(withoutDetectsInArm(1).dataset(), spec);
        assertTells(estimate, Status.BOUNDARY, "no detects for \"arm=b\"");
        assertTrue(terms(estimate, State.RUNAWAY).contains("continuous arm=b"));
    }

    @Test
    void aRealThresholdIsReportedAsSeparation() {
        Draws draws = Draws.of(6, 200, 0.5, 0.05, -3000, 10000);
        Estimate estimate = fit(draws.dataset(), PAPER);
        assertTells(estimate, Status.BOUNDARY, "is separated");
        assertEquals(List.of("logit Intercept", "logit x"), terms(estimate, State.RUNAWAY));
    }

    @Test
    void anOutlyingCovariateIsNoBoundary() {
        Draws draws = Draws.easy(7, 300);
        int detect = IntStream.range(0, 300)
                .filter(i -> draws.kinds()[i] == Censoring.EXACT.code())
                .findFirst()
                .orElseThrow();
        draws.x()[detect] = 50;
        Estimate near = fit(draws.with(INTERCEPT_ONLY, design(number("x", draws.x()))), PAPER);
        draws.x()[detect] = 1e6;
        Estimate far = fit(draws.with(INTERCEPT_ONLY, design(number("x", draws.x()))), PAPER);
        assertEquals(Status.CONVERGED, far.statistics().status());
        assertSame(near.coefficients().get(2), far.coefficients().get(2));
    }

    @ParameterizedTest
    @MethodSource(MODELS)
    void identicalDetectsCollapseTheShape(ModelSpec spec) {
        Draws draws = Draws.easy(8, 60);
        int[] detects = IntStream.range(0, 60)
                .filter(i -> draws.kinds()[i] == Censoring.EXACT.code())
                .toArray();
        Arrays.stream(detects).forEach(i -> draws.values()[i] = 5);
        Estimate estimate = fit(
                (spec.structure().hasLogit() ? draws : draws.rows(detects)).with(INTERCEPT_ONLY, INTERCEPT_ONLY), spec);
        assertTells(estimate, Status.BOUNDARY, "runs to 0");
        assertTrue(terms(estimate, State.RUNAWAY).contains("continuous Intercept"));
    }

    /** A truncated normal cannot be more skewed than the exponential that it tends to. */
    @Test
    void aCurvedRidgeIsFollowedToItsEnd() {
        Draws draws = Draws.of(9, 400, 2, 0.1, 1, 0);
        Estimate estimate = fit(
                draws.with(INTERCEPT_ONLY, INTERCEPT_ONLY), new ModelSpec(Structures.HURDLE, Families.NORMAL, false));
        assertTells(estimate, Status.BOUNDARY, "sigma runs to infinity");
        assertEquals(List.of("continuous Intercept", "shape sigma"), terms(estimate, State.RUNAWAY));
        double detects = (double) draws.observations().count(Censoring.EXACT);
        double excess =
                Arrays.stream(draws.values()).map(v -> v - draws.limit()).sum() / detects;
        double exponential = -detects * (Math.log(excess) + 1)
                + detects * Math.log(detects / 400)
                + (400 - detects) * Math.log(1 - detects / 400);
        assertEquals(exponential, estimate.statistics().logLik(), 1e-3);
    }

    /** Far out on that ridge the likelihood is a difference of huge terms, and rounding hides its slope. */
    @Test
    void aRidgeThatEndsInRoundingIsStillABoundary() {
        for (int seed = 0; seed < 25; seed++) {
            Dataset data = Draws.of(seed, 900, 3, 0.1, 1, 0).dataset();
            Estimate estimate = fit(data, new ModelSpec(Structures.HURDLE, Families.NORMAL, false));
            assertTells(estimate, Status.BOUNDARY, "sigma runs to infinity");
        }
    }

    @Test
    void aliasedAndConstantColumnsAreNamedAndChangeNothing() {
        Draws draws = Draws.easy(10, 200);
        double[] fahrenheit = Arrays.stream(draws.x()).map(x -> 32 + 1.8 * x).toArray();
        double[] constant = IntStream.range(0, 200)
                .mapToDouble(i -> i % 2 == 0 ? 0.3 : 0.1 + 0.2)
                .toArray();
        Estimate plain = fit(draws.with(design(number("x", draws.x())), INTERCEPT_ONLY), PAPER);
        Estimate estimate = fit(
                draws.with(design(number("x", draws.x()), number("f", fahrenheit)), design(number("c", constant))),
                PAPER);
        assertEquals(List.of("continuous f", "logit c"), terms(estimate, State.ALIASED));
        assertTells(estimate, Status.CONVERGED, "without a coefficient: \"f\" (continuous)");
        assertTells(estimate, Status.CONVERGED, "Constant in the rows used, and so without a coefficient: \"c\"");
        assertEquals(plain.statistics().aic(), estimate.statistics().aic(), 1e-8);
        assertSame(plain.coefficients().get(1), estimate.coefficients().get(1));
    }

    @Test
    void aYearAndItsSquareAreNotAliased() {
        Draws draws = Draws.easy(11, 300);
        Draws years = draws.mapX(x -> 2010 + 10 * x);
        Estimate centred = fit(
                draws.with(
                        design(
                                number("x", draws.x()),
                                number("xx", draws.mapX(x -> x * x).x())),
                        INTERCEPT_ONLY),
                PAPER);
        Estimate raw = fit(
                draws.with(
                        design(
                                number("x", years.x()),
                                number("xx", years.mapX(x -> x * x).x())),
                        INTERCEPT_ONLY),
                PAPER);
        assertEquals(Status.CONVERGED, raw.statistics().status());
        assertEquals(
                centred.coefficients().get(2).se() / 100,
                raw.coefficients().get(2).se(),
                1e-7);
    }

    @Test
    void aTermThatOneClusterFitsIsWarnedOf() {
        Draws draws = Draws.of(13, 800, 0.5, 0.1, 50, 0);
        int[] site = IntStream.range(0, 800).map(i -> i % 40).toArray();
        Dataset data = new Dataset(draws.observations(), design(category("site", site)), INTERCEPT_ONLY, site);
        Estimate estimate = fit(data, new ModelSpec(Structures.TOBIT, Families.BS, false));
        assertTells(
                estimate, Status.CONVERGED, "under a fifth of the model's for \"Intercept\" (continuous), \"site=b\"");
    }

    @Test
    void noDetectsAreRefused() {
        Draws draws = Draws.easy(12, 20);
        IntStream.range(0, 20).forEach(draws::censor);
        assertTrue(assertThrows(InputException.class, () -> fit(draws.dataset(), PAPER))
                .getMessage()
                .contains("no detects"));
    }

    /** Tables too small for their model must end in a boundary or a maximum, with finite values to predict from. */
    @ParameterizedTest
    @MethodSource(MODELS)
    void tinyTablesNeverCrash(ModelSpec spec) {
        for (int seed = 0; seed < 24; seed++) {
            Draws draws = Draws.of(seed, 2 + seed / 2, 1, 0.2, 1, 1);
            if (draws.observations().count(Censoring.EXACT) > 0) {
                Estimate estimate = fit(draws.dataset(), spec);
                assertTrue(Arrays.stream(estimate.values()).allMatch(Double::isFinite));
                assertEquals(
                        estimate.statistics().status() == Status.BOUNDARY,
                        !terms(estimate, State.RUNAWAY).isEmpty());
                assertTrue(estimate.warnings().toString().contains("Too few detects"));
            }
        }
    }
}
