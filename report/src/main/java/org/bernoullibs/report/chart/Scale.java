package org.bernoullibs.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bernoullibs.report.text.Numbers;
import org.bernoullibs.report.text.Widths;

/** An axis: its title, its range, and where its ticks go. Any values give a usable range, even none. */
public final class Scale {
    private static final double PADDING = 0.04;
    private static final double LARGEST = Double.MAX_VALUE / 4;
    private static final double SMALLEST_LOG = -307;
    private static final double LARGEST_LOG = 308;

    private final String title;
    private final boolean log;
    private final double start;
    private final double end;
    private final IntFunction<List<Tick>> ticks;

    /** The ends are logarithms on a log scale. */
    private Scale(String title, boolean log, double start, double end, IntFunction<List<Tick>> ticks) {
        this.title = title;
        this.log = log;
        this.start = start;
        this.end = end;
        this.ticks = ticks;
    }

    /** Covers the finite ones among the values. */
    public static Scale linear(String title, DoubleStream values) {
        Range range = Range.around(values);
        return new Scale(title, false, range.low, range.high, most -> Ticks.linear(range.low, range.high, most, 0));
    }

    /** Covers the positive finite ones among the values. */
    public static Scale log(String title, DoubleStream values) {
        Range range = Range.around(values.map(Math::log10));
        double low = Math.max(range.low, SMALLEST_LOG);
        double high = Math.max(low + 1e-9, Math.min(range.high, LARGEST_LOG));
        return new Scale(
                title, true, low, high, most -> Ticks.logarithmic(Math.pow(10, low), Math.pow(10, high), most));
    }

    public static Scale of(boolean log, String title, DoubleStream values) {
        return log ? log(title, values) : linear(title, values);
    }

    /** Has ticks at whole numbers only. */
    public static Scale whole(String title, double low, double high) {
        return new Scale(title, false, low, high, most -> Ticks.linear(low, high, most, 1));
    }

    /** From exactly zero to a little past the largest value, for bars to stand on. */
    public static Scale fromZero(String title, double largest) {
        double high = largest > 0 ? Math.min(LARGEST, largest * (1 + 2 * PADDING)) : 1;
        return new Scale(title, false, 0, high, most -> Ticks.linear(0, high, most, 0));
    }

    /** Names at 0, 1, 2 and so on, from the left. */
    public static Scale columns(String title, List<String> names) {
        return new Scale(title, false, -0.5, Math.max(1, names.size()) - 0.5, most -> named(names));
    }

    /** Names at 0, 1, 2 and so on, from the top. */
    public static Scale rows(List<String> names) {
        return new Scale("", false, Math.max(1, names.size()) - 0.4, -0.6, most -> named(names));
    }

    private static List<Tick> named(List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Tick(i, names.get(i)))
                .toList();
    }

    /** The same range with ticks at these ascending values, or at every second or third where they would crowd. */
    public Scale withTicks(double... values) {
        return new Scale(
                title,
                log,
                start,
                end,
                most -> IntStream.range(0, values.length)
                        .mapToObj(i -> new Tick(
                                values[i], i % ((values.length - 1) / most + 1) == 0 ? Numbers.brief(values[i]) : ""))
                        .toList());
    }

    public Scale withTitle(String other) {
        return new Scale(other, log, start, end, ticks);
    }

    /** The same range and ticks without any text, beside a panel that has it. */
    public Scale bare() {
        return new Scale(
                "",
                log,
                start,
                end,
                most -> ticks.apply(most).stream()
                        .map(tick -> new Tick(tick.value(), tick.isMajor() ? " " : ""))
                        .toList());
    }

    /** Where a value lies: 0 at the start, 1 at the end, and not far outside for one that is off the scale. */
    public double fraction(double value) {
        double at = log ? Math.log10(Math.max(0, value)) : value;
        return Math.max(-2, Math.min(3, (at - start) / (end - start)));
    }

    /** The inverse of {@link #fraction}. */
    public double valueAt(double fraction) {
        double at = start + fraction * (end - start);
        return log ? Math.pow(10, at) : at;
    }

    String title() {
        return title;
    }

    boolean isRows() {
        return start > end;
    }

    List<Tick> verticalTicks(double length) {
        return ticks.apply(Math.max(5, (int) (length / 28)));
    }

    /** As many as fit without their labels touching. */
    List<Tick> horizontalTicks(double length) {
        for (int most = Math.max(5, (int) (length / 50)); most > 2; most--) {
            List<Tick> chosen = ticks.apply(most);
            if (fit(chosen.stream().filter(Tick::isMajor).toList(), length)) {
                return chosen;
            }
        }
        return ticks.apply(2);
    }

    private boolean fit(List<Tick> major, double length) {
        for (int i = 1; i < major.size(); i++) {
            Tick left = major.get(i - 1);
            Tick right = major.get(i);
            double needed = Widths.of(left.label() + right.label(), Label.SMALL) / 2 + 5;
            if ((fraction(right.value()) - fraction(left.value())) * length < needed) {
                return false;
            }
        }
        return true;
    }

    private record Range(double low, double high) {
        static Range around(DoubleStream values) {
            DoubleSummaryStatistics seen = values.filter(Double::isFinite)
                    .map(value -> Math.max(-LARGEST, Math.min(LARGEST, value)))
                    .summaryStatistics();
            if (seen.getCount() == 0) {
                return new Range(0, 1);
            }
            double size = Math.max(Math.abs(seen.getMin()), Math.abs(seen.getMax()));
            double padding = PADDING * (seen.getMax() - seen.getMin());
            if (padding <= Math.max(1e-14 * size, Double.MIN_NORMAL)) {
                padding = size > 1e-300 ? size / 2 : 1;
            }
            return new Range(seen.getMin() - padding, seen.getMax() + padding);
        }
    }
}
