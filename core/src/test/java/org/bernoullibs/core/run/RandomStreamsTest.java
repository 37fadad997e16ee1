package org.bernoullibs.core.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.bernoullibs.core.run.RandomStreams.Purpose;
import org.junit.jupiter.api.Test;

class RandomStreamsTest {
    private static final int ROWS = 50_000;

    private static double[] firsts(long seed, Purpose purpose, long from) {
        RandomStreams streams = RandomStreams.of(seed, purpose);
        return LongStream.range(from, from + ROWS)
                .mapToDouble(row -> RandomStreams.openUnit(streams.stream(row)))
                .toArray();
    }

    private static void assertJointlyUniform(double[] first, double[] second) {
        long[] counts = new long[100];
        for (int i = 0; i < ROWS; i++) {
            counts[10 * (int) (10 * first[i]) + (int) (10 * second[i])]++;
        }
        double[] expected = LongStream.range(0, 100).mapToDouble(k -> 1).toArray();
        assertTrue(new ChiSquareTest().chiSquareTest(expected, counts) > 1e-4);
    }

    @Test
    void purposesSeedsAndNeighbouringRowsAreIndependent() {
        double[] rows = firsts(1, Purpose.SIMULATED_ROW, 0);
        for (Purpose purpose : Purpose.values()) {
            assertJointlyUniform(rows, firsts(2, purpose, 0));
            assertJointlyUniform(rows, firsts(1, purpose, 1));
            if (purpose != Purpose.SIMULATED_ROW) {
                assertJointlyUniform(rows, firsts(1, purpose, 0));
            }
        }
    }

    @Test
    void noTwoStreamsOfSmallSeedsAndNumbersCoincide() {
        Set<Long> seen = new HashSet<>();
        for (Purpose purpose : Purpose.values()) {
            for (int k = 0; k < 10_000; k++) {
                assertTrue(seen.add(
                        RandomStreams.of(k / 100, purpose).stream(k % 100).nextLong()));
            }
        }
    }

    @Test
    void theUnitIntervalIsOpenAtBothEnds() {
        assertTrue(RandomStreams.openUnit(() -> 0) > 0);
        assertTrue(RandomStreams.openUnit(() -> -1) < 1);
    }

    /** Saved workflows must re-execute to the same numbers in later releases. */
    @Test
    void streamsStayAsReleased() {
        assertEquals(
                -4395622698234893853L,
                RandomStreams.of(1, Purpose.SIMULATED_ROW).stream(7).nextLong());
    }
}
