package org.bernoullibs.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.DesignMatrix;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.fit.Fitter;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.Inference;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A category with 200 levels in both components on 100,000 rows, against the same model from 0/1 columns. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 3)
@Measurement(iterations = 1, time = 3)
public class CategoryBenchmark {
    private static final int ROWS = 100_000;
    private static final int LEVELS = 200;

    private final Observations observations =
            Workload.large(ROWS).read().dataset().observations();
    private final int[] codes = new SplittableRandom(1).ints(ROWS, 0, LEVELS).toArray();
    private final DesignMatrix category = new DesignMatrix(List.of(new CovariateValues.Levels(
            new Covariate.Categorical(
                    "site", IntStream.range(0, LEVELS).mapToObj(String::valueOf).toList()),
            codes)));
    private final DesignMatrix columns =
            new DesignMatrix(IntStream.range(1, LEVELS).mapToObj(this::column).toList());

    private CovariateValues column(int level) {
        double[] values =
                Arrays.stream(codes).mapToDouble(code -> code == level ? 1 : 0).toArray();
        return new CovariateValues.Numbers(new Covariate.Numeric("site" + level), values);
    }

    @Benchmark
    public Estimate asCategory() {
        return fit(category);
    }

    @Benchmark
    public Estimate asColumns() {
        return fit(columns);
    }

    private Estimate fit(DesignMatrix design) {
        return Fitter.fit(
                new Dataset(observations, design, design, null), Workload.MODEL, Inference.DEFAULT, Workload.ALL_CORES);
    }
}
