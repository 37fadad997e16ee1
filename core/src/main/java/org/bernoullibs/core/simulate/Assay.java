package org.bernoullibs.core.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.input.ReadData;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.Replicates;
import org.bernoullibs.core.simulate.Resolution.Interval;
import org.bernoullibs.core.structure.Structure;
import org.bernoullibs.core.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * How a dataset was censored: each case's limit, upper limit and intervals. It simulates new responses for the same
 * covariates and censors them alike. Safe across threads.
 */
public final class Assay {
    private final Dataset cases;
    private final double @Nullable [] upperLimits;
    private final Resolution @Nullable [] resolutions;
    private final List<String> warnings = new ArrayList<>();

    /** New responses from one model. */
    public interface Sampler {
        Observations sample(UniformRandomProvider random, Monitor monitor);
    }

    private Assay(Dataset cases, double @Nullable [] givenUpperLimits, BitSet withoutLimit, Monitor monitor) {
        Observations observed = cases.observations();
        this.cases = withoutLimit.isEmpty() ? cases : cases.with(drawLimits(observed, withoutLimit, monitor));
        this.upperLimits = upperLimits(observed, givenUpperLimits, monitor);
        this.resolutions = observed.count(Censoring.INTERVAL) > 0 ? Resolutions.of(observed, monitor) : null;
        if (!withoutLimit.isEmpty()) {
            warn(this.cases.observations().limits(), "a limit for the detects too", "the non-detects", "a limit");
        }
        if (givenUpperLimits == null && upperLimits != null) {
            warn(upperLimits, "an upper limit for every row", "the values above one", "an upper limit");
        }
    }

    /** The assay behind data, for simulating from a model of this structure. */
    public static Assay of(ReadData data, Structure structure, Monitor monitor) {
        // Where the detects' limits are a part of the model, it is simulated with those that it was fitted with.
        boolean fixed = structure.usesDetectLimits();
        Assay assay = of(data.dataset(), data.upperLimits(), fixed ? new BitSet() : data.inferredLimits(), monitor);
        if (fixed && data.report().limitsInferred()) {
            assay.warnings.add(
                    "Simulation needs a limit for the detects too. As in the fit, it is the largest limit of "
                            + "a non-detect that is not above the value. Give a limit or a limit column to be exact.");
        }
        return assay;
    }

    /**
     * The assay behind a dataset.
     *
     * @param upperLimits each row's upper limit, positive infinity for none; null where the user gave none
     * @param withoutLimit the detects whose limits were not given
     */
    static Assay of(Dataset dataset, double @Nullable [] upperLimits, BitSet withoutLimit, Monitor monitor) {
        if (dataset.observations().weights() == null) {
            return new Assay(dataset, upperLimits, withoutLimit, monitor);
        }
        Cases cases = new Cases(dataset.observations());
        return new Assay(
                cases.repeat(dataset),
                upperLimits == null ? null : cases.repeat(upperLimits),
                cases.repeat(withoutLimit),
                monitor);
    }

    private static Observations drawLimits(Observations observed, BitSet withoutLimit, Monitor monitor) {
        double[] bounds = new double[observed.size()];
        Arrays.setAll(bounds, i -> withoutLimit.get(i) ? observed.values()[i] : observed.limits()[i]);
        double[] limits = UnknownLimits.fill(bounds, i -> !withoutLimit.get(i), monitor);
        return new Observations(observed.kinds(), observed.values(), observed.upperBounds(), limits, null);
    }

    private static double @Nullable [] upperLimits(Observations observed, double @Nullable [] given, Monitor monitor) {
        IntPredicate above = i -> observed.kind(i) == Censoring.ABOVE;
        double[] values = observed.values();
        if (given != null) {
            return IntStream.range(0, values.length)
                    .mapToDouble(i -> above.test(i) ? values[i] : given[i])
                    .toArray();
        }
        if (observed.count(Censoring.ABOVE) == 0) {
            return null;
        }
        // An upper limit is a lower limit of the negated values. It lies beyond a row's own limit or lower bound.
        double[] bounds = new double[values.length];
        Arrays.setAll(
                bounds,
                i -> above.test(i) || observed.kind(i) == Censoring.EXACT ? -values[i] : -Math.nextUp(values[i]));
        return Arrays.stream(UnknownLimits.fill(bounds, above, monitor))
                .map(negated -> -negated)
                .toArray();
    }

    private void warn(double[] limits, String needed, String source, String remedy) {
        boolean single = Arrays.stream(limits).allMatch(limit -> limit == limits[0]);
        warnings.add("Simulation needs " + needed + ". Where none was given, it is "
                + (single
                        ? "that of " + source + ", " + Wording.exact(limits[0]) + "."
                        : "drawn from those of " + source + ", as if limits were unrelated to the covariates. Give "
                                + remedy + " for each row to be exact."));
    }

    /** The data with one row for each case and no weights. Simulated responses belong to these rows. */
    public Dataset cases() {
        return cases;
    }

    /** What had to be assumed of the censoring. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The monitor with no more threads than there is memory for, as each holds a sample of its own and fits it. */
    public Monitor within(Monitor monitor) {
        int columns =
                cases.continuous().columns().size() + cases.logit().columns().size();
        return Replicates.withinMemory(monitor, cases.size(), columns);
    }

    /** Whether every detect is recorded exactly. */
    public boolean censorsOnlyBelow() {
        return upperLimits == null && resolutions == null;
    }

    /** Simulates from a model of {@link #cases()}. */
    public Sampler sampler(RowModel model) {
        Family family = model.spec().family();
        return (random, monitor) -> record(row -> Draw.of(model.outcome(row), family, random), family, monitor);
    }

    /** The responses that have these values of log S under a model of {@link #cases()}. */
    public Observations record(RowModel model, double[] logSurvival, Monitor monitor) {
        return record(
                row -> Draw.at(model.outcome(row), logSurvival[row]),
                model.spec().family(),
                monitor);
    }

    private Observations record(IntFunction<Draw> draws, Family family, Monitor monitor) {
        int size = cases.size();
        double[] limits = cases.observations().limits();
        byte[] kinds = new byte[size];
        double[] values = new double[size];
        double[] upperBounds = null;
        for (int i = 0; i < size; i++) {
            Replicates.checkCancelled(monitor, i);
            Draw draw = draws.apply(i);
            double upperLimit = upperLimits == null ? Double.POSITIVE_INFINITY : upperLimits[i];
            Censoring kind = draw.detect() ? Censoring.EXACT : Censoring.BELOW;
            values[i] = draw.reported(limits[i]);
            if (draw.detect() && draw.value() > upperLimit) {
                kind = Censoring.ABOVE;
                values[i] = upperLimit;
            } else if (draw.detect() && resolutions != null) {
                Interval interval = recorded(resolutions[i], draw.value(), limits[i], upperLimit, family);
                if (interval != null) {
                    kind = Censoring.INTERVAL;
                    upperBounds = upperBounds == null ? new double[size] : upperBounds;
                    values[i] = interval.lower();
                    upperBounds[i] = interval.upper();
                }
            }
            kinds[i] = kind.code();
        }
        return new Observations(kinds, values, upperBounds, limits, null);
    }

    /** The value's interval, cut at the limits; null where it is recorded exactly. */
    private static @Nullable Interval recorded(
            Resolution resolution, double value, double limit, double upperLimit, Family family) {
        Interval cell = resolution.around(value);
        if (cell == null) {
            return null;
        }
        double lower = value > limit ? Math.max(cell.lower(), limit) : cell.lower();
        double upper = Math.min(cell.upper(), upperLimit);
        return lower < upper && (lower > 0 || !family.logScale()) ? new Interval(lower, upper) : null;
    }
}
