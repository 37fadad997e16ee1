package org.bernoullibs.core.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.bernoullibs.core.run.Monitor;
import org.junit.jupiter.api.Test;

class NewtonTest {

    /** Climbs −exp(−x) − weight × exp(x), whose maximum is at −log(weight) / 2. */
    private static Ascent climb(double weight) {
        Objective objective = theta -> {
            double rise = Math.exp(-theta[0]);
            double fall = weight * Math.exp(theta[0]);
            return new Point(theta, -rise - fall, new double[] {rise - fall}, new double[][] {{rise + fall}});
        };
        return new Newton(objective, new double[][] {{1}}, new int[] {0}, 1, Monitor.silent(1))
                .climb(new double[] {0}, Newton.FIRST_RADIUS, 70, Newton.Watch.NONE);
    }

    @Test
    void aClimbToInfinityLeapsOverItsLastSteps() {
        Ascent ascent = climb(0);
        assertEquals(Ascent.End.TOP, ascent.end());
        assertEquals(0, ascent.value(), 1e-10);
        assertTrue(ascent.evaluations() < 12, "Step by step it takes 25, but it took " + ascent.evaluations());
    }

    @Test
    void aLeapDoesNotLoseAFarMaximum() {
        for (double top = 8; top < 16; top += 0.5) {
            Ascent ascent = climb(Math.exp(-2 * top));
            assertEquals(Ascent.End.TOP, ascent.end());
            assertEquals(-2 * Math.exp(-top), ascent.value(), 1e-10);
        }
    }
}
