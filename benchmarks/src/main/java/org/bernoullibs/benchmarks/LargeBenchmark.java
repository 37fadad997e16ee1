package org.bernoullibs.benchmarks;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.fit.Fitter;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.Inference;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A fit with its standard errors on a table in memory, with 10 covariates in each component and a 2 GB heap. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx2g")
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
public class LargeBenchmark {
    @Param({"100000", "1000000", "10000000"})
    public int rows;

    private @Nullable Dataset dataset;

    @Setup
    public void read() {
        dataset = Workload.large(rows).read().dataset();
    }

    @Benchmark
    public Estimate fit() {
        return Fitter.fit(Objects.requireNonNull(dataset), Workload.MODEL, Inference.DEFAULT, Workload.ALL_CORES);
    }
}
