package org.bernoullibs.core.family;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The inner loop's shortcuts against the library functions that they stand for. */
class InlinedTest {

    @Test
    void expIsWithinTwoUnitsInTheLastPlace() {
        new SplittableRandom(1)
                .doubles(100_000, -750, 709)
                .forEach(x -> assertEquals(StrictMath.exp(x), Inlined.exp(x), 2 * Math.ulp(StrictMath.exp(x))));
        assertEquals(1, Inlined.exp(0));
        assertEquals(0, Inlined.exp(Double.NEGATIVE_INFINITY));
        assertEquals(Double.NaN, Inlined.exp(Double.NaN));
    }

    @Test
    void logIsRightToRounding() {
        new SplittableRandom(2)
                .doubles(100_000, -8, 6.5)
                .map(x -> Math.exp(Math.exp(x)))
                .forEach(x -> {
                    double expected = StrictMath.log(x);
                    assertEquals(expected, Inlined.logOfLarge(x), 2 * Math.ulp(1 + expected));
                });
    }

    @Test
    void theNormalTableAgreesWithErfcx() {
        Jet expected = new Jet();
        Jet actual = new Jet();
        new SplittableRandom(3).doubles(100_000, -8, 8).forEach(z -> {
            Normal.logCdfFromMillsRatio(z, expected);
            NormalTable.logCdf(z, actual);
            assertEquals(expected.value, actual.value, -2e-14 * expected.value);
            assertEquals(expected.m, actual.m, 1e-13 * expected.m);
        });
    }
}
