package org.bernoullibs.core.family;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every family must satisfy. A new family in {@link Families} is tested here, and needs only rows in tails.csv. */
class FamilyContractTest {
    private static final double[] LOG_PROBABILITIES = {
        -2000, -690, -100, -27.6, -9, -2, -0.7, -0.69, -0.1, -1e-6, -1e-14
    };
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(24);

    private enum Function {
        DENSITY,
        CDF,
        SURVIVAL
    }

    record Member(Family family, double[] shapes) {
        Distribution distribution() {
            return family.at(shapes);
        }

        double spread() {
            return distribution().quantile(0.75) - distribution().quantile(0.25);
        }

        @Override
        public String toString() {
            return family.label() + " " + Arrays.toString(shapes);
        }
    }

    /** Each family's own starting shapes, which take in its unusual members, from narrow to wide. */
    static List<Member> members() {
        List<Family> families = new ArrayList<>(Families.all(Families.DEFAULT_DF));
        families.addAll(List.of(Families.t(1), Families.t(2.5), Families.t(300)));
        List<Member> members = new ArrayList<>();
        for (Family family : families) {
            for (double spread : new double[] {0.02, 0.9, 2.5}) {
                family.startingShapes(spread).forEach(shapes -> members.add(new Member(family, shapes)));
            }
        }
        return members;
    }

    @ParameterizedTest
    @MethodSource("members")
    void densityIntegratesToOneAndToTheCdf(Member member) {
        Distribution distribution = member.distribution();
        DoubleUnaryOperator logDensity = distribution::logDensity;
        double median = distribution.quantile(0.5);
        assertEquals(1, tail(member, logDensity, median, -1) + tail(member, logDensity, median, 1), 1e-9);
        for (double p : new double[] {1e-8, 0.03, 0.4}) {
            assertEquals(p, tail(member, logDensity, distribution.quantile(p), -1), 1e-8 * p);
            assertEquals(p, tail(member, logDensity, distribution.upperQuantileOfLog(Math.log(p)), 1), 1e-8 * p);
        }
    }

    @ParameterizedTest
    @MethodSource("members")
    void quantileInvertsTheCdfFarIntoBothTails(Member member) {
        Distribution distribution = member.distribution();
        for (double logP : LOG_PROBABILITIES) {
            double low = distribution.quantileOfLog(logP);
            double high = distribution.upperQuantileOfLog(logP);
            // A power tail's quantile may lie beyond the largest double; then that one has more than p behind it.
            if (Double.isInfinite(low)) {
                assertTrue(low < 0 && distribution.logCdf(-1e300) > logP);
                assertTrue(high > 0 && distribution.logSurvival(1e300) > logP);
            } else {
                assertEquals(logP, distribution.logCdf(low), -1e-9 * logP, "lower " + logP);
                assertEquals(logP, distribution.logSurvival(high), -1e-9 * logP, "upper " + logP);
            }
        }
        for (double p : new double[] {1e-17, 0.2, 0.5, 0.9}) {
            assertEquals(p, Math.exp(distribution.logCdf(distribution.quantile(p))), 1e-9 * p);
        }
        assertEquals(Double.NEGATIVE_INFINITY, distribution.quantile(0));
        assertEquals(Double.POSITIVE_INFINITY, distribution.quantile(1));
    }

    @ParameterizedTest
    @MethodSource("members")
    void derivativesMatchNumericalOnes(Member member) {
        Distribution distribution = member.distribution();
        for (double logP : new double[] {-200, -25, -6.9, -2, -0.8}) {
            for (double e : new double[] {distribution.quantileOfLog(logP), distribution.upperQuantileOfLog(logP)}) {
                for (Function function : Function.values()) {
                    checkDerivatives(member, function, e);
                }
            }
        }
    }

    private static void checkDerivatives(Member member, Function function, double e) {
        Jet jet = jet(member, function, e, 0, 0);
        // The length over which the functions change here, which in a power tail is the distance from the centre.
        Jet density = jet(member, Function.DENSITY, e, 0, 0);
        double length = 1 / (Math.abs(density.m) + Math.sqrt(Math.abs(density.mm)));
        double[] units = {length, 1 / (1 + Math.abs(density.a)), 1 / (1 + Math.abs(density.b))};
        List<ToDoubleFunction<Jet>> sources = List.of(one -> one.value, one -> one.m, one -> one.a, one -> one.b);
        double[][] analytic = {
            {jet.m, jet.a, jet.b}, {jet.mm, jet.ma, jet.mb}, {jet.ma, jet.aa, jet.ab}, {jet.mb, jet.ab, jet.bb}
        };
        for (int by = 0; by < 3; by++) {
            double step = 1e-4 * units[by];
            Jet up = jet(member, function, e, by, step);
            Jet down = jet(member, function, e, by, -step);
            for (int of = 0; of < sources.size(); of++) {
                ToDoubleFunction<Jet> source = sources.get(of);
                double numerical = (source.applyAsDouble(up) - source.applyAsDouble(down)) / (2 * step);
                double size = Math.abs(numerical)
                        + (Math.abs(source.applyAsDouble(jet)) + (of == 0 ? 0 : Math.abs(jet.value) / units[of - 1]))
                                / units[by]
                                / 100;
                assertEquals(
                        numerical,
                        analytic[of][by],
                        1e-6 * size,
                        function + " at " + e + ": entry " + of + " by " + by);
            }
        }
    }

    /** The jet after a step in μ (coordinate 0) or in the log of a shape. */
    private static Jet jet(Member member, Function function, double e, int coordinate, double step) {
        double[] shapes = member.shapes().clone();
        if (coordinate > 0 && coordinate <= shapes.length) {
            shapes[coordinate - 1] *= Math.exp(step);
        }
        Distribution distribution = member.family().at(shapes);
        double error = coordinate == 0 ? e - step : e;
        Jet jet = new Jet();
        // A jet is reused row after row, so nothing may be left over from the last one.
        distribution.logDensity(0.3 * member.spread(), jet);
        switch (function) {
            case DENSITY -> distribution.logDensity(error, jet);
            case CDF -> distribution.logCdf(error, jet);
            case SURVIVAL -> distribution.logSurvival(error, jet);
        }
        return jet;
    }

    @ParameterizedTest
    @MethodSource("members")
    void meansMatchIntegration(Member member) {
        Distribution distribution = member.distribution();
        double mu = 0.7;
        for (double p : new double[] {1e-12, 1e-4, 0.3, 0.5, 0.99, 1 - 1e-10}) {
            double e = distribution.quantile(p);
            double below = partialMean(member, mu, e, -1);
            double above = partialMean(member, mu, e, 1);
            assertMean(member, below / Math.exp(distribution.logCdf(e)), distribution.meanBelow(mu, e), "below " + p);
            assertMean(
                    member, above / Math.exp(distribution.logSurvival(e)), distribution.meanAbove(mu, e), "above " + p);
            assertMean(member, below + above, distribution.mean(mu), "whole, split at " + p);
        }
    }

    /** Where the integral diverges, the mean must be NaN. */
    private static void assertMean(Member member, double integral, double mean, String which) {
        double scale = Math.abs(integral) + (member.family().logScale() ? 0 : member.spread());
        assertEquals(integral, mean, Double.isNaN(integral) ? 0 : 1e-7 * scale, which);
    }

    /** E[T] over one side of a point. The pieces of an integral widen, so each starts at the end nearer the median. */
    private static double partialMean(Member member, double mu, double from, int side) {
        double median = member.distribution().quantile(0.5);
        if (side * (from - median) >= 0) {
            return partialMean(member, mu, from, side, Double.POSITIVE_INFINITY);
        }
        return partialMean(member, mu, median, side, Double.POSITIVE_INFINITY)
                + partialMean(member, mu, median, -side, Math.abs(from - median));
    }

    private static double partialMean(Member member, double mu, double from, int side, double length) {
        Distribution distribution = member.distribution();
        if (member.family().logScale()) {
            return integral(member, e -> mu + e + distribution.logDensity(e), from, side, length);
        }
        double beyond =
                integral(member, e -> Math.log(Math.abs(e - from)) + distribution.logDensity(e), from, side, length);
        return (mu + from) * integral(member, distribution::logDensity, from, side, length) + side * beyond;
    }

    private static double tail(Member member, DoubleUnaryOperator logValue, double from, int side) {
        return integral(member, logValue, from, side, Double.POSITIVE_INFINITY);
    }

    /** The integral of exp(logValue) from a point outwards, over pieces that grow slowly; NaN where it diverges. */
    private static double integral(Member member, DoubleUnaryOperator logValue, double from, int side, double length) {
        double spread = member.spread();
        double sum = 0;
        double near = 0;
        for (double width = 1e-3 * spread; near < 1e150; width *= near < 20 * spread ? 1.05 : 1.5) {
            double half = Math.min(width, length - near) / 2;
            double middle = from + side * (near + half);
            double piece = half * RULE.integrate(x -> Math.exp(logValue.applyAsDouble(middle + half * x)));
            sum += piece;
            near += width;
            if (near >= length || (near > 3 * spread && piece <= 1e-14 * sum)) {
                return Double.isFinite(sum) ? sum : Double.NaN;
            }
        }
        return Double.NaN;
    }

    @ParameterizedTest
    @MethodSource("members")
    void extremeErrorsGiveNoNan(Member member) {
        Distribution distribution = member.distribution();
        for (double size : new double[] {0, 1e-300, 50, 800, 1500, 1e5, 1e160, 1e300}) {
            for (double e : new double[] {-size, size}) {
                assertFalse(Double.isNaN(distribution.logDensity(e)), "density at " + e);
                assertTrue(distribution.logCdf(e) <= 0, "CDF at " + e);
                assertTrue(distribution.logSurvival(e) <= 0, "survival at " + e);
                assertEquals(
                        1, Math.exp(distribution.logCdf(e)) + Math.exp(distribution.logSurvival(e)), 1e-13, "at " + e);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("members")
    void aStretchOfRowsGivesWhatEachRowGivesAlone(Member member) {
        Distribution distribution = member.distribution();
        DoubleStream tails = Arrays.stream(LOG_PROBABILITIES).map(distribution::quantileOfLog);
        double[] errors = DoubleStream.concat(tails, DoubleStream.of(0, 1e-12, 0.009, 0.011, 50, 800, 1500, 1e300))
                .filter(Double::isFinite)
                .flatMap(e -> DoubleStream.of(e, -e))
                .toArray();
        Jets densities = new Jets(errors.length, member.shapes().length > 1);
        Jets cdfs = new Jets(errors.length, member.shapes().length > 1);
        distribution.logDensities(errors, densities, 1, errors.length);
        distribution.logCdfs(errors, cdfs, 1, errors.length);
        assertEquals(0, densities.value[0], "a row outside the stretch");
        assertEquals(0, cdfs.value[0], "a row outside the stretch");
        for (int i = 1; i < errors.length; i++) {
            assertRow(jet(member, Function.DENSITY, errors[i], 0, 0), densities, i, "density at " + errors[i]);
            assertRow(jet(member, Function.CDF, errors[i], 0, 0), cdfs, i, "CDF at " + errors[i]);
        }
        distribution.logCdfs(new double[] {Double.NEGATIVE_INFINITY}, cdfs, 0, 1);
        assertEquals(Double.NEGATIVE_INFINITY, cdfs.value[0]);
    }

    private static void assertRow(Jet one, Jets many, int row, String which) {
        double[] expected = {one.value, one.m, one.a, one.b, one.mm, one.ma, one.mb, one.aa, one.ab, one.bb};
        double[][] actual = {many.value, many.m, many.a, many.b, many.mm, many.ma, many.mb, many.aa, many.ab, many.bb};
        // Where a row is impossible, its derivatives mean nothing.
        for (int k = 0; k < (Double.isInfinite(one.value) ? 1 : expected.length); k++) {
            double tolerance = Double.isFinite(expected[k]) ? 1e-12 * (1 + Math.abs(expected[k])) : 0;
            assertEquals(expected[k], actual[k][row], tolerance, which + ", entry " + k);
        }
    }

    static List<String> tails() throws IOException {
        try (InputStream stream = FamilyContractTest.class.getResourceAsStream("tails.csv")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("tails")
    void tailsMatchHighPrecisionValues(String line) {
        String[] cells = line.split(", ", -1);
        double[] numbers =
                Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray();
        Family family = Families.of(cells[0], numbers[0]);
        Distribution distribution =
                family.at(Arrays.copyOfRange(numbers, 1, 1 + family.shapeNames().size()));
        double e = numbers[3];
        assertEquals(numbers[4], distribution.logDensity(e), 1e-12 * (1 + Math.abs(numbers[4])), "log density");
        // A subnormal number has too few digits for a relative error.
        assertEquals(numbers[5], distribution.logCdf(e), 1e-12 * Math.abs(numbers[5]) + Double.MIN_NORMAL, "log CDF");
        assertEquals(
                numbers[6],
                distribution.logSurvival(e),
                1e-12 * Math.abs(numbers[6]) + Double.MIN_NORMAL,
                "log survival");
    }

    @Test
    void everyFamilyHasHighPrecisionValues() throws IOException {
        assertEquals(
                Set.copyOf(Families.ids()),
                tails().stream().map(line -> line.split(",", -1)[0]).collect(Collectors.toSet()));
    }

    /** The places where common libraries fail; the values are mpmath's. */
    @Test
    void normalIsRightWhereLibrariesUnderflow() {
        assertEquals(-765.083156564378, Normal.logCdf(-39), 1e-11);
        assertEquals(-8.4937932241096, Normal.quantile(1e-17), 1e-12);
        assertEquals(-39, Normal.quantileOfLog(-765.083156564378), 1e-12);
    }
}
