package org.bernoullibs.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ScaleTest {
    private static List<String> labels(List<Tick> ticks) {
        return ticks.stream().filter(Tick::isMajor).map(Tick::label).toList();
    }

    @Test
    void ticksAreRoundNumbers() {
        assertEquals(List.of("−0.2", "0.0", "0.2", "0.4", "0.6"), labels(Ticks.linear(-0.25, 0.7, 6, 0)));
        assertEquals(List.of("0", "1", "2"), labels(Ticks.linear(0, 2.1, 10, 1)));
        assertEquals(List.of("0", "5×10⁸", "10⁹"), labels(Ticks.linear(0, 1.1e9, 4, 0)));
        assertEquals(List.of("0.1", "0.2", "0.5", "1", "2", "5", "10"), labels(Ticks.logarithmic(0.09, 16, 9)));
        assertEquals(List.of("0.1", "1", "10"), labels(Ticks.logarithmic(0.09, 16, 5)));
        assertEquals(List.of("10⁻⁸", "10⁻⁴", "10⁰", "10⁴"), labels(Ticks.logarithmic(1e-9, 1e6, 4)));
        assertEquals(List.of("1.2", "1.4", "1.6"), labels(Ticks.logarithmic(1.15, 1.75, 4)));
    }

    @Test
    void anyRangeHoldsItsValuesAndHasDistinctTicks() {
        Random random = new Random(2);
        for (int trial = 0; trial < 2000; trial++) {
            double low = Math.pow(10, random.nextDouble(-280, 280));
            double high = trial % 10 == 0 ? low : low * (1 + Math.pow(10, random.nextDouble(-17, 20)));
            Scale scale =
                    Scale.of(trial % 3 == 0, "", DoubleStream.of(low, high, Double.NaN, Double.POSITIVE_INFINITY));
            String range = low + " to " + high + ", trial " + trial;
            assertTrue(scale.fraction(low) > 0 && scale.fraction(high) < 1, range);
            List<Tick> ticks = scale.verticalTicks(250);
            assertTrue(labels(ticks).size() >= 2, range);
            assertEquals(labels(ticks).size(), labels(ticks).stream().distinct().count(), range);
            assertTrue(ticks.stream().allMatch(tick -> Math.abs(scale.fraction(tick.value()) - 0.5) < 0.51), range);
        }
    }

    @Test
    void noValuesStillGiveAnAxis() {
        assertEquals(0.5, Scale.linear("", DoubleStream.empty()).fraction(0.5));
        assertEquals(0.5, Scale.linear("", DoubleStream.of(0)).fraction(0));
        assertEquals(1, Scale.log("", DoubleStream.of(0, -1)).fraction(10));
    }
}
