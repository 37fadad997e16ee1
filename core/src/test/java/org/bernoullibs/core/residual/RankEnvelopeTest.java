package org.bernoullibs.core.residual;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bernoullibs.core.residual.QqPoint.Band;
import org.bernoullibs.core.simulate.Samples;
import org.junit.jupiter.api.Test;

class RankEnvelopeTest {
    @Test
    void aCaseSolvedOnPaper() {
        // Sorted ranks from the nearer end: observed (1, 2); the others (1, 1), (2, 3), (2, 3) and (1, 2).
        List<double[]> simulated =
                List.of(new double[] {1, 1}, new double[] {2, 3}, new double[] {3, 2}, new double[] {4, 5});
        RankEnvelope envelope = RankEnvelope.of(new double[] {5, 4}, simulated, 0.8, Samples.ONE);
        assertEquals(3 / 5.0, envelope.pValue());
        assertArrayEquals(new double[] {2.5, 2.5}, envelope.medians());
        assertEquals(new Band(1, 4), envelope.pointwise()[0]);
        assertEquals(new Band(2, 5), envelope.simultaneous()[0]);
    }

    /** Each of 100 like curves takes its turn as the observed one: exactly 5 must be rejected, whatever the pile. */
    @Test
    void aPileOfTiesLeavesTheLevelExactAndTheBandInStepWithThePValue() {
        Random random = new Random(1);
        List<double[]> curves = IntStream.range(0, 100)
                .mapToObj(k ->
                        random.doubles(40).map(u -> Math.max(u, 0.6)).sorted().toArray())
                .toList();
        int rejected = 0;
        for (int k = 0; k < curves.size(); k++) {
            List<double[]> others = new ArrayList<>(curves);
            double[] observed = others.remove(k);
            RankEnvelope envelope = RankEnvelope.of(observed, others, 0.95, Samples.ONE);
            boolean outside = IntStream.range(0, 40).anyMatch(j -> envelope.simultaneous()[j].excludes(observed[j]));
            assertEquals(envelope.pValue() <= 0.05, outside);
            rejected += outside ? 1 : 0;
        }
        assertEquals(5, rejected);
    }

    @Test
    void theGridSelectsOrderStatisticsAndKeepsBothTails() {
        Random random = new Random(1);
        for (int size : new int[] {1, 500, 501, 5000, 200_000}) {
            double[] values = random.doubles(size)
                    .map(u -> u > 0.9 ? Double.POSITIVE_INFINITY : Math.max(u, 0.4))
                    .toArray();
            double[] sorted = values.clone();
            Arrays.sort(sorted);
            RankGrid grid = new RankGrid(size);
            assertTrue(grid.size() <= RankGrid.MAX_RANKS);
            assertArrayEquals(
                    IntStream.range(0, grid.size())
                            .mapToDouble(k -> sorted[(int) grid.rank(k)])
                            .toArray(),
                    grid.select(values, Samples.ONE));
            for (int k = 0; k < Math.min(size, 10); k++) {
                assertEquals(k, grid.rank(k));
                assertEquals(size - 1 - k, grid.rank(grid.size() - 1 - k));
            }
        }
    }
}
