package org.bernoullibs.report.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.bernoullibs.report.text.Numbers;

/** Chooses round numbers for an axis. JFreeChart's own choice needs fonts and follows the default locale. */
final class Ticks {
    private static final int[] ROUND = {1, 2, 5};

    private Ticks() {}

    /** Multiples of 1, 2 or 5 times a power of ten: the closest that give no more than so many ticks. */
    static List<Tick> linear(double low, double high, int most, double smallestStep) {
        double rough = Math.max(smallestStep, high / (most + 1) - low / (most + 1));
        int exponent = (int) Math.floor(Math.log10(rough));
        for (int i = 0; ; i++) {
            BigDecimal step = BigDecimal.valueOf(ROUND[i % 3]).scaleByPowerOfTen(exponent + i / 3);
            BigDecimal first = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING);
            BigDecimal last = BigDecimal.valueOf(high).divide(step, 0, RoundingMode.FLOOR);
            int count = last.subtract(first).intValue() + 1;
            if (count <= most) {
                List<BigDecimal> values = new ArrayList<>();
                for (int k = 0; k < count; k++) {
                    values.add(first.add(BigDecimal.valueOf(k)).multiply(step));
                }
                return labelled(values);
            }
        }
    }

    /** 1, 2 and 5 in each decade where there is room, else powers of ten; a short range reads as a linear one. */
    static List<Tick> logarithmic(double low, double high, int most) {
        List<BigDecimal> major = multiples(low, high, 1, ROUND);
        if (major.size() < 3) {
            return linear(low, high, most, 0);
        }
        for (int stride = 1; major.size() > most; stride++) {
            major = multiples(low, high, stride, 1);
        }
        List<Tick> ticks = new ArrayList<>(labelled(major));
        if (Math.log10(high) - Math.log10(low) <= Math.min(8, most)) {
            for (BigDecimal value : multiples(low, high, 1, 1, 2, 3, 4, 5, 6, 7, 8, 9)) {
                if (!major.contains(value)) {
                    ticks.add(new Tick(value.doubleValue(), ""));
                }
            }
        }
        return ticks;
    }

    private static List<BigDecimal> multiples(double low, double high, int stride, int... factors) {
        List<BigDecimal> values = new ArrayList<>();
        int first = Math.floorDiv((int) Math.floor(Math.log10(low)), stride) * stride;
        for (int exponent = first; exponent <= Math.log10(high); exponent += stride) {
            for (int factor : factors) {
                BigDecimal value = BigDecimal.valueOf(factor).scaleByPowerOfTen(exponent);
                if (value.doubleValue() >= low && value.doubleValue() <= high) {
                    values.add(value);
                }
            }
        }
        return values;
    }

    private static List<Tick> labelled(List<BigDecimal> values) {
        boolean plain =
                values.stream().allMatch(value -> value.signum() == 0 || Numbers.isPlain(Numbers.exponent(value)));
        boolean grouped = values.stream().anyMatch(Numbers::isGrouped);
        return values.stream()
                .map(value -> new Tick(
                        value.doubleValue(),
                        plain ? Numbers.plain(value, grouped) : Numbers.scientific(value.stripTrailingZeros())))
                .toList();
    }
}
