package org.bernoullibs.core.study;

import java.util.Collections;
import java.util.List;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.fit.Fitter;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.run.Replicates;
import org.bernoullibs.core.simulate.Population;
import org.bernoullibs.core.simulate.Scenario;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.Table;
import org.bernoullibs.core.text.Wording;

/**
 * Runs a Monte Carlo study. A replicate's random numbers depend on the seed and its number alone, so it is the same
 * whatever else is in the grid, the range or the run.
 */
public final class Study {
    private static final long MEGABYTE = 1 << 20;

    /** A fit's number, once kept and once boxed in the table of replicates. */
    private static final int BYTES_PER_NUMBER = 32;

    private static final int BYTES_PER_FIT = 300;

    private Study() {}

    public static StudyResult run(StudySettings settings, Monitor monitor) {
        return run(settings, ReplicateRange.all(settings), monitor);
    }

    /** Runs some of the replicates of every cell. */
    public static StudyResult run(StudySettings settings, ReplicateRange range, Monitor monitor) {
        range.check(settings);
        List<Cell> cells = Cell.of(settings);
        Fit[][] fits = allocate(settings, range);
        List<Population> populations = cells.stream()
                .map(cell -> Population.of(cell.scenario(settings)))
                .toList();
        Scenario scenario = settings.scenario();
        int covariates = scenario.covariateNames().size();
        int largest = Collections.max(settings.sizes());
        requireHeap(
                2L * Double.BYTES * largest * (covariates + 4),
                "A sample of " + Wording.count(largest, "row"),
                "Use a smaller sample");
        ModelSpec spec = new ModelSpec(scenario.structure(), scenario.family(), settings.penalized());
        int parameters = Parameter.of(scenario).size();
        RandomStreams streams = RandomStreams.of(settings.seed(), RandomStreams.Purpose.STUDY);
        Monitor task = monitor.forTask();
        Monitor all = Replicates.withinMemory(monitor, largest, covariates);
        // The cells take turns, so that progress is even although their fits differ in cost.
        Replicates.forEach(cells.size() * range.count(), "Fitting samples", all, number -> {
            int cell = number % cells.size();
            int offset = number / cells.size();
            Dataset sample = populations
                    .get(cell)
                    .sample(cells.get(cell).rows(), streams.stream(range.first() + (long) offset), task);
            try {
                fits[cell][offset] = Fit.of(Fitter.fit(sample, spec, settings.inference(), task));
            } catch (InputException failure) {
                fits[cell][offset] = Fit.failed(parameters);
            }
        });
        return new StudyResult(settings, range, fits, monitor);
    }

    /** The columns of {@link StudyResult#replicateTable()}. */
    public static List<Column> replicateColumns(StudySettings settings) {
        return new ReplicateFormat(settings).columns();
    }

    /** Throws an InputException where a table with these columns cannot hold this study's replicates. */
    public static void checkMerge(StudySettings settings, List<Column> input) {
        new ReplicateFormat(settings).locate(input);
    }

    /** The whole study from the replicate tables of its ranges, whose rows may come in any order. */
    public static StudyResult merge(StudySettings settings, List<Table> tables, Monitor monitor) {
        ReplicateRange all = ReplicateRange.all(settings);
        Fit[][] fits = allocate(settings, all);
        new Merger(settings, fits).fill(tables, monitor);
        return new StudyResult(settings, all, fits, monitor);
    }

    private static Fit[][] allocate(StudySettings settings, ReplicateRange range) {
        int cells = Cell.of(settings).size();
        long fits = (long) cells * range.count();
        long numbers = (long) Fit.NUMBERS_PER_PARAMETER
                * Parameter.of(settings.scenario()).size();
        if (fits > Integer.MAX_VALUE) {
            throw new InputException("A study of " + Wording.count(fits, "fit") + " is too large for one run. "
                    + "Use fewer cells or replicates.");
        }
        requireHeap(
                2 * fits * (BYTES_PER_FIT + BYTES_PER_NUMBER * numbers),
                "Keeping the results of " + Wording.count(fits, "fit"),
                "Use fewer cells or replicates");
        return new Fit[cells][range.count()];
    }

    private static void requireHeap(long bytes, String need, String remedy) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap) {
            throw new InputException(need + " needs a heap of about " + Wording.whole(bytes / MEGABYTE + 1)
                    + " MB, but Java has " + Wording.whole(heap / MEGABYTE) + " MB. " + remedy + ", or raise -Xmx.");
        }
    }
}
