package org.bernoullibs.core.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bernoullibs.core.learn.Tables;
import org.junit.jupiter.api.Test;

class MedcoupleTest {

    @Test
    void agreesWithTheDefinitionUnderTiesAndWeights() {
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            int size = 1 + random.nextInt(25);
            double grain = new double[] {1, 4, 1e9}[trial % 3];
            double floor = random.nextGaussian();
            double[] values = DoubleStream.generate(() ->
                            Math.rint(grain * Math.max(floor, Math.exp(random.nextGaussian()))) / grain)
                    .limit(size)
                    .toArray();
            double[] weights = random.ints(size, 1, 4).asDoubleStream().toArray();
            double[] repeated = IntStream.range(0, size)
                    .boxed()
                    .flatMapToDouble(i -> DoubleStream.generate(() -> values[i]).limit((long) weights[i]))
                    .toArray();
            assertEquals(byDefinition(values), medcouple(values, null), 1e-13, Arrays.toString(values));
            assertEquals(byDefinition(repeated), medcouple(values, weights), 1e-13, Arrays.toString(repeated));
            assertEquals(
                    -medcouple(values, null),
                    medcouple(Arrays.stream(values).map(value -> -value).toArray(), null),
                    1e-13);
        }
    }

    /** The exponential distribution's medcouple is 1/3. By its definition this size would take 10^11 pairs. */
    @Test
    void takesAMillionValues() {
        int size = 1_000_000;
        assertEquals(
                1.0 / 3,
                medcouple(
                        IntStream.range(0, size)
                                .mapToDouble(i -> -Math.log1p(-(i + 0.5) / size))
                                .toArray(),
                        null),
                1e-5);
    }

    private static double medcouple(double[] values, double[] weights) {
        return Medcouple.of(Sample.of(values, weights), Tables.SILENT);
    }

    private static double byDefinition(double[] values) {
        double median = median(values);
        double[] above =
                Arrays.stream(values).filter(value -> value >= median).sorted().toArray();
        double[] below = Arrays.stream(values)
                .filter(value -> value <= median)
                .map(value -> median - value)
                .sorted()
                .toArray();
        int ties = above.length + below.length - values.length;
        double[] kernels = new double[above.length * below.length];
        for (int i = 0; i < above.length; i++) {
            for (int j = 0; j < below.length; j++) {
                double a = above[i] - median;
                kernels[i * below.length + j] =
                        i < ties && j < ties ? Math.signum(i + j + 1 - ties) : (a - below[j]) / (a + below[j]);
            }
        }
        return median(kernels);
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
