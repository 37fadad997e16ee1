package org.bernoullibs.core.fit;

import static org.bernoullibs.core.fit.Draws.fit;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.model.Coefficient;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.structure.Structures;

/** What must not matter to a fit, on hard samples and for every model. */
class InvarianceTest {

    @Provide
    Arbitrary<ModelSpec> models() {
        return Arbitraries.of(Draws.allModels())
                .flatMap(spec -> Arbitraries.of(false, false, true)
                        .map(penalized -> new ModelSpec(spec.structure(), spec.family(), penalized)));
    }

    private static void assertSameHeight(Estimate expected, Estimate actual, double shift) {
        Status status = expected.statistics().status();
        assertEquals(status, actual.statistics().status());
        // A ridge is left once a unit of the log shape gains under 1e-4.
        assertEquals(
                expected.statistics().logLik() + shift,
                actual.statistics().logLik(),
                status == Status.CONVERGED ? 1e-6 : 1e-3);
    }

    private static void assertSame(Coefficient expected, Coefficient actual, double factor) {
        assertEquals(expected.state(), actual.state());
        if (expected.state() == Coefficient.State.ESTIMATED) {
            assertEquals(expected.value() * factor, actual.value(), 1e-4 * actual.se());
            assertEquals(expected.se() * Math.abs(factor), actual.se(), 1e-3 * actual.se());
        }
    }

    private static void assertSame(Estimate expected, Estimate actual) {
        assertSameHeight(expected, actual, 0);
        for (int j = 0; j < expected.coefficients().size(); j++) {
            assertSame(expected.coefficients().get(j), actual.coefficients().get(j), 1);
        }
    }

    @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
    void rescalingAndShiftingACovariate(
            @ForAll long seed, @ForAll("models") ModelSpec spec, @ForAll @IntRange(min = -9, max = 9) int power) {
        double factor = Math.pow(-10, power);
        Draws draws = Draws.hard(seed);
        Estimate before = fit(draws.dataset(), spec);
        Estimate after = fit(draws.mapX(x -> factor * (x + 77)).dataset(), spec);
        assertSameHeight(before, after, 0);
        for (int j = 0; j < before.coefficients().size(); j++) {
            String term = before.coefficients().get(j).term();
            if (!term.equals("Intercept")) {
                assertSame(
                        before.coefficients().get(j), after.coefficients().get(j), term.equals("x") ? 1 / factor : 1);
            }
        }
    }

    @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
    void changingTheUnitOfTheResponse(
            @ForAll long seed, @ForAll("models") ModelSpec spec, @ForAll @IntRange(min = -12, max = 12) int power) {
        double factor = Math.pow(10, power);
        Draws draws = Draws.hard(seed);
        Estimate before = fit(draws.dataset(), spec);
        Estimate after = fit(draws.inUnit(factor).dataset(), spec);
        assertSameHeight(before, after, -draws.observations().count(Censoring.EXACT) * Math.log(factor));
        for (int j = 1; j < before.coefficients().size(); j++) {
            boolean scales =
                    !spec.family().logScale() && before.coefficients().get(j).component() != Component.LOGIT;
            assertSame(before.coefficients().get(j), after.coefficients().get(j), scales ? factor : 1);
        }
    }

    @Property(tries = 100, seed = "3", shrinking = ShrinkingMode.OFF)
    void reorderingRows(@ForAll long seed, @ForAll("models") ModelSpec spec) {
        Draws draws = Draws.hard(seed);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, draws.x().length).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        Draws shuffled = draws.rows(order.stream().mapToInt(Integer::intValue).toArray());
        assertSame(fit(draws.dataset(), spec), fit(shuffled.dataset(), spec));
    }

    @Property(tries = 100, seed = "4", shrinking = ShrinkingMode.OFF)
    void aWeightOfTwoIsADoubledRow(@ForAll long seed, @ForAll("models") ModelSpec spec, @ForAll boolean sandwich) {
        Draws draws = Draws.hard(seed);
        int rows = draws.x().length;
        // So few repeats that the doubled rows are not merged back into weights.
        int doubled = rows / 10;
        double[] weights =
                IntStream.range(0, rows).mapToDouble(i -> i < doubled ? 2 : 1).toArray();
        Dataset weighted =
                draws.dataset().with(new Observations(draws.kinds(), draws.values(), null, draws.limits(), weights));
        Dataset repeated = draws.rows(
                        IntStream.range(0, rows + doubled).map(i -> i % rows).toArray())
                .dataset();
        Inference inference = sandwich
                ? new Inference(Inference.StandardErrors.SANDWICH, Inference.Intervals.WALD, 0.95)
                : Inference.DEFAULT;
        Estimate expected = Fitter.fit(repeated, spec, inference, Draws.ONE);
        Estimate actual = Fitter.fit(weighted, spec, inference, Draws.ONE);
        assertSame(expected, actual);
        assertArrayEquals(
                new long[] {rows + doubled, rows + doubled},
                new long[] {expected.statistics().cases(), actual.statistics().cases()});
    }

    @Property(tries = 200, seed = "5", shrinking = ShrinkingMode.OFF)
    void aMixtureNeverFitsWorseThanItsTobitModel(@ForAll long seed, @ForAll("models") ModelSpec any) {
        Dataset data = Draws.hard(seed).dataset();
        double mixture = fit(data, new ModelSpec(Structures.MIXTURE, any.family(), false))
                .statistics()
                .logLik();
        double tobit = fit(data, new ModelSpec(Structures.TOBIT, any.family(), false))
                .statistics()
                .logLik();
        assertTrue(mixture >= tobit - 1e-6, mixture + " is below " + tobit);
    }
}
