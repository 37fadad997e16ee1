package org.bernoullibs.core.simulate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.Replicates;
import org.bernoullibs.core.simulate.Resolution.Interval;

/**
 * Works out from the observed intervals how any other value would have been recorded. Rows that share a limit are
 * taken to share an assay.
 */
final class Resolutions {
    private static final double SAME_STEP = 1e-9;

    private final Observations observed;
    private final Resolution[] byRow;
    private final Monitor monitor;

    private Resolutions(Observations observed, Monitor monitor) {
        this.observed = observed;
        this.byRow = new Resolution[observed.size()];
        this.monitor = monitor;
    }

    /** Each row's resolution, for data with at least one interval. */
    static Resolution[] of(Observations observed, Monitor monitor) {
        return new Resolutions(observed, monitor).infer();
    }

    private Resolution[] infer() {
        List<Integer> measured = new ArrayList<>();
        Map<Double, List<Integer>> byLimit = new HashMap<>();
        for (int i = 0; i < byRow.length; i++) {
            Replicates.checkCancelled(monitor, i);
            if (isMeasured(i)) {
                measured.add(i);
                byLimit.computeIfAbsent(observed.limits()[i], limit -> new ArrayList<>())
                        .add(i);
            }
        }
        byLimit.values().forEach(this::inferAssay);
        // A value beyond a limit shows nothing of the resolution, so such rows borrow it from the others in turn.
        int turn = 0;
        for (int i = 0; i < byRow.length; i++) {
            Replicates.checkCancelled(monitor, i);
            if (!isMeasured(i)) {
                List<Integer> lenders = byLimit.getOrDefault(observed.limits()[i], measured);
                byRow[i] = byRow[lenders.get(turn++ % lenders.size())];
            }
        }
        return byRow;
    }

    private boolean isMeasured(int row) {
        return observed.kind(row) == Censoring.EXACT || observed.kind(row) == Censoring.INTERVAL;
    }

    private Interval interval(int row) {
        return new Interval(observed.values()[row], observed.upperBound(row));
    }

    private void inferAssay(List<Integer> rows) {
        monitor.checkCancelled();
        List<Interval> intervals = rows.stream()
                .filter(row -> observed.kind(row) == Censoring.INTERVAL)
                .map(this::interval)
                .distinct()
                .sorted(Comparator.comparingDouble(Interval::lower))
                .toList();
        double[] exact = rows.stream()
                .filter(row -> observed.kind(row) == Censoring.EXACT)
                .mapToDouble(row -> observed.values()[row])
                .toArray();
        boolean series = isEven(intervals, step -> step.upper() / step.lower());
        boolean ruler = !series && isEven(intervals, step -> step.upper() - step.lower());
        Function<Interval, Resolution> repeat =
                step -> ruler || step.lower() <= 0 ? new Resolution.Ruler(step) : new Resolution.Series(step);
        boolean disjoint = isDisjoint(intervals);
        Resolution zones = new Resolution.Zones(
                intervals.stream().mapToDouble(Interval::lower).toArray(),
                intervals.stream().mapToDouble(Interval::upper).toArray());
        if (disjoint && exact.length > 0 && DoubleStream.of(exact).noneMatch(value -> isInside(zones, value))) {
            rows.forEach(row -> byRow[row] = zones);
        } else if (disjoint && exact.length == 0 && !series && !ruler) {
            Resolution classes = classes(intervals, repeat);
            rows.forEach(row -> byRow[row] = classes);
        } else {
            Map<Interval, Resolution> shared = new HashMap<>();
            rows.forEach(row -> byRow[row] = observed.kind(row) == Censoring.EXACT
                    ? Resolution.EXACT
                    : shared.computeIfAbsent(interval(row), repeat));
        }
    }

    private static boolean isInside(Resolution zones, double value) {
        Interval zone = zones.around(value);
        return zone != null && value < zone.upper();
    }

    private static Resolution classes(List<Interval> intervals, Function<Interval, Resolution> repeat) {
        double[] breaks = intervals.stream()
                .flatMapToDouble(step -> DoubleStream.of(step.lower(), step.upper()))
                .distinct()
                .toArray();
        return new Resolution.Classes(
                breaks, repeat.apply(intervals.get(0)), repeat.apply(intervals.get(intervals.size() - 1)));
    }

    private static boolean isEven(List<Interval> intervals, ToDoubleFunction<Interval> size) {
        return intervals.stream()
                .allMatch(step ->
                        Math.abs(size.applyAsDouble(step) / size.applyAsDouble(intervals.get(0)) - 1) < SAME_STEP);
    }

    private static boolean isDisjoint(List<Interval> ascending) {
        for (int k = 1; k < ascending.size(); k++) {
            if (ascending.get(k).lower() < ascending.get(k - 1).upper()) {
                return false;
            }
        }
        return true;
    }
}
