package org.bernoullibs.core.family;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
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
    void expOfAStretchIsTheSameToTheBit() {
        double[] x = new SplittableRandom(1).doubles(1000, -1400, 1400).toArray();
        double[] out = new double[x.length];
        Inlined.exp(0.5, x, out, 0, x.length);
        for (int i = 0; i < x.length; i++) {
            assertEquals(Inlined.exp(0.5 * x[i]), out[i]);
        }
        double[] beyond = new double[4];
        Inlined.exp(1, new double[] {Double.NEGATIVE_INFINITY, -800, 800, Double.NaN}, beyond, 0, 4);
        assertArrayEquals(new double[] {0, 0, Double.POSITIVE_INFINITY, Double.NaN}, beyond);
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
