package org.bernoullibs.core.simulate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.DesignMatrix;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.fit.Refit;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.model.Status;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.text.Wording;
import org.junit.jupiter.api.Test;

class AssayTest {
    private static final double WEIGHT = 2000;

    /** Rows with the limit 10, written as "&lt;10", "25", "20-40" or "&gt;80". */
    private static Dataset data(double weight, String... rows) {
        byte[] kinds = new byte[rows.length];
        double[] values = new double[rows.length];
        double[] uppers = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            String[] bounds = rows[i].replaceAll("[<>]", "").split("-", -1);
            Censoring detect = bounds.length == 2 ? Censoring.INTERVAL : Censoring.EXACT;
            kinds[i] = (rows[i].startsWith("<") ? Censoring.BELOW : rows[i].startsWith(">") ? Censoring.ABOVE : detect)
                    .code();
            values[i] = Double.parseDouble(bounds[0]);
            uppers[i] = Double.parseDouble(bounds[bounds.length - 1]);
        }
        double[] limits = new double[rows.length];
        double[] weights = new double[rows.length];
        Arrays.fill(limits, 10);
        Arrays.fill(weights, weight);
        return new Dataset(
                new Observations(kinds, values, uppers, limits, weights),
                DesignMatrix.INTERCEPT_ONLY,
                DesignMatrix.INTERCEPT_ONLY,
                null);
    }

    /** Half respond, lognormally around 30. */
    private static Observations sample(Assay assay) {
        Refit truth = new Refit(Status.CONVERGED, 0, new double[] {Math.log(30)}, new double[] {0}, new double[] {1});
        RowModel model =
                RowModel.of(assay.cases(), new ModelSpec(Structures.MIXTURE, Families.LOGNORMAL, false), truth);
        return assay.sampler(model).sample(RandomStreams.of(1, RandomStreams.Purpose.ENVELOPE).stream(0), Samples.ONE);
    }

    private static Observations sample(String... rows) {
        return sample(Assay.of(data(WEIGHT, rows), null, new BitSet(), Samples.ONE));
    }

    private static Set<String> records(Observations sample) {
        Set<String> records = new TreeSet<>();
        for (int i = 0; i < sample.size(); i++) {
            String value = Wording.exact(sample.values()[i]);
            records.add(
                    switch (sample.kind(i)) {
                        case EXACT -> "exact";
                        case BELOW -> "<" + value;
                        case ABOVE -> ">" + value;
                        case INTERVAL -> value + "-" + Wording.exact(sample.upperBound(i));
                    });
        }
        return records;
    }

    @Test
    void theCasesOfAWeightedRowRespondIndependently() {
        Observations sample = sample("<10", "25");
        assertNull(sample.weights());
        assertEquals(2 * WEIGHT, sample.size());
        // A half, and of the other half Φ(log(1/3)).
        assertEquals(0.5 + 0.5 * 0.13597, (double) sample.count(Censoring.BELOW) / sample.size(), 0.025);
        assertEquals(Set.of("<10", "exact"), records(sample));
    }

    @Test
    void aDilutionSeriesKeepsStepsThatWereNeverObserved() {
        assertEquals(
                Set.of("<10", "10-20", "20-40", "40-80", "80-160", ">160"),
                records(sample("<10", "10-20", "80-160", ">160")));
    }

    @Test
    void roundingKeepsItsWidthAndIsCutAtTheLimits() {
        assertEquals(
                Set.of("<10", "10-15", "15-25", "25-35", "35-45", "45-50", ">50"),
                records(sample("<10", "15-25", "35-45", ">50")));
    }

    @Test
    void unevenClassesAreSharedByAllRows() {
        assertEquals(
                Set.of("<10", "10-15", "15-50", "50-60", ">60"),
                records(sample("<10", "10-15", "15-50", "50-60", ">60")));
    }

    @Test
    void onlyValuesBelowTheQuantitationLimitAreIntervals() {
        Observations sample = sample("<10", "10-20", "25", "70");
        assertEquals(Set.of("<10", "10-20", "exact"), records(sample));
        for (int i = 0; i < sample.size(); i++) {
            assertTrue(sample.kind(i) != Censoring.EXACT || sample.values()[i] > 20);
        }
    }

    @Test
    void rowsOfMixedMethodsKeepTheirOwn() {
        Observations sample = sample("25", "20-40");
        for (int i = 0; i < sample.size(); i++) {
            assertTrue(sample.kind(i) != (i < WEIGHT ? Censoring.INTERVAL : Censoring.EXACT));
        }
    }

    @Test
    void aGivenUpperLimitCensorsEvenWhereNoValueReachedIt() {
        Assay assay = Assay.of(data(WEIGHT, "<10", "25"), new double[] {50, 90}, new BitSet(), Samples.ONE);
        assertEquals(Set.of("<10", "exact", ">50", ">90"), records(sample(assay)));
        assertEquals(List.of(), assay.warnings());
    }

    @Test
    void inferredLimitsAreSaid() {
        BitSet detects = BitSet.valueOf(new long[] {0b110});
        assertEquals(
                List.of(
                        "Simulation needs a limit for the detects too. Where none was given, it is that of the non-detects, 10.",
                        "Simulation needs an upper limit for every row. Where none was given, it is that of the values above one, 80."),
                Assay.of(data(3, "<10", "25", ">80"), null, detects, Samples.ONE)
                        .warnings());
    }

    @Test
    void severalUnknownLimitsAreFilledInTheirTrueShares() {
        Random random = new Random(1);
        double[] bounds = new double[30_000];
        BitSet nonDetects = new BitSet();
        for (int i = 0; i < bounds.length; i++) {
            double limit = 1 + i % 3;
            bounds[i] = Math.max(limit, 5 * random.nextDouble());
            nonDetects.set(i, bounds[i] == limit);
        }
        double[] limits = UnknownLimits.fill(bounds, nonDetects::get, Samples.ONE);
        for (double level : new double[] {1, 2, 3}) {
            assertEquals(
                    10_000,
                    Arrays.stream(limits).filter(limit -> limit == level).count(),
                    400);
        }
        for (int i = 0; i < bounds.length; i++) {
            assertTrue(nonDetects.get(i) ? limits[i] == bounds[i] : limits[i] <= bounds[i]);
        }
    }

    @Test
    void hugeWeightsAreRefusedBeforeMemoryIsTaken() {
        Samples.assertRefused(
                "weights add up", () -> Assay.of(data(1e9, "<10", "25"), null, new BitSet(), Samples.ONE));
    }
}
