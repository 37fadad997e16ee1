package org.bernoullibs.core.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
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

    private Assay(Dataset cases, double @Nullable [] givenUpperLimits, boolean limitsInferred, Monitor monitor) {
        Observations observed = cases.observations();
        this.cases = cases;
        this.upperLimits = upperLimits(observed, givenUpperLimits);
        this.resolutions = observed.count(Censoring.INTERVAL) > 0 ? Resolutions.of(observed, monitor) : null;
        if (limitsInferred) {
            warnings.add("Simulation needs a limit for the detects too. Where none was given, it is the largest limit "
                    + "of a non-detect that is not above the value. Give a limit or a limit column to be exact.");
        }
        if (givenUpperLimits == null && upperLimits != null) {
            warnings.add("Simulation needs an upper limit for every row. None was given, so it is the smallest one in "
                    + "the data that is not below the value. Give an upper limit to be exact.");
        }
    }

    public static Assay of(ReadData data, Monitor monitor) {
        return of(data.dataset(), data.upperLimits(), data.report().limitsInferred(), monitor);
    }

    /**
     * The assay behind a dataset.
     *
     * @param upperLimits each row's upper limit, positive infinity for none; null where the user gave none
     * @param limitsInferred whether the limits of some detects were not given
     */
    public static Assay of(Dataset dataset, double @Nullable [] upperLimits, boolean limitsInferred, Monitor monitor) {
        if (dataset.observations().weights() == null) {
            return new Assay(dataset, upperLimits, limitsInferred, monitor);
        }
        Cases cases = new Cases(dataset.observations());
        return new Assay(
                cases.repeat(dataset), upperLimits == null ? null : cases.repeat(upperLimits), limitsInferred, monitor);
    }

    private static double @Nullable [] upperLimits(Observations observed, double @Nullable [] given) {
        double[] exceeded = IntStream.range(0, observed.size())
                .filter(i -> observed.kind(i) == Censoring.ABOVE)
                .mapToDouble(i -> observed.values()[i])
                .distinct()
                .sorted()
                .toArray();
        if (given == null && exceeded.length == 0) {
            return null;
        }
        double[] limits = new double[observed.size()];
        for (int i = 0; i < limits.length; i++) {
            if (observed.kind(i) == Censoring.ABOVE) {
                limits[i] = observed.values()[i];
            } else if (given != null) {
                limits[i] = given[i];
            } else {
                double value = observed.values()[i];
                int at = Resolution.firstAtLeast(
                        exceeded, observed.kind(i) == Censoring.EXACT ? value : Math.nextUp(value));
                limits[i] = at < exceeded.length ? exceeded[at] : Double.POSITIVE_INFINITY;
            }
        }
        return limits;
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
