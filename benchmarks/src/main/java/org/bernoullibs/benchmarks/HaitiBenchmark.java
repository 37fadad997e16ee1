package org.bernoullibs.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.fit.Fitter;
import org.bernoullibs.core.fit.Refit;
import org.bernoullibs.core.fit.Refitter;
import org.bernoullibs.core.input.ReadData;
import org.bernoullibs.core.learn.LearnSettings;
import org.bernoullibs.core.learn.Learner;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.residual.ResidualResult;
import org.bernoullibs.core.residual.ResidualSettings;
import org.bernoullibs.core.residual.Residuals;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.simulate.Assay;
import org.bernoullibs.core.simulate.PointMassTest;
import org.bernoullibs.core.simulate.RowModel;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Table;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The paper's 330 rows: a fit, and the refits that envelopes and bootstraps are made of. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 5, time = 1)
public class HaitiBenchmark {
    private static final int REPLICATES = 999;
    private static final Monitor ONE_THREAD = Monitor.silent(1);

    private final Table table = Workload.haiti().table();
    private final ReadData data = Workload.haiti().read();
    private final FittedModel model =
            Learner.fit(data, LearnSettings.of(Workload.haiti().settings()), ONE_THREAD);
    private final Assay assay = Assay.of(data, Workload.MODEL.structure(), ONE_THREAD);
    private final Dataset cases = assay.cases();
    private final Observations[] samples = samples(model.estimate());
    private final Observations[] tobitSamples = samples(Fitter.fit(
            cases, new ModelSpec(Structures.TOBIT, Workload.MODEL.family(), false), Inference.DEFAULT, ONE_THREAD));
    private final Refitter refitter = Refitter.of(cases, model.estimate(), ONE_THREAD);
    private final Refitter searcher = Refitter.of(cases, Workload.MODEL, ONE_THREAD);
    private int next;

    private Observations[] samples(Estimate truth) {
        Assay.Sampler sampler = assay.sampler(RowModel.of(cases, truth));
        RandomStreams streams = RandomStreams.of(RandomStreams.DEFAULT_SEED, RandomStreams.Purpose.ENVELOPE);
        return IntStream.range(0, REPLICATES)
                .mapToObj(i -> sampler.sample(streams.stream(i), ONE_THREAD))
                .toArray(Observations[]::new);
    }

    @Benchmark
    public Estimate fit() {
        return Fitter.fit(data.dataset(), Workload.MODEL, Inference.DEFAULT, Workload.ALL_CORES);
    }

    @Benchmark
    public Refit refit() {
        next = (next + 1) % REPLICATES;
        return refitter.refit(samples[next], ONE_THREAD);
    }

    /** The mixture on a sample with no point mass: what a bootstrap does where its answer is close. */
    @Benchmark
    public Refit search() {
        next = (next + 1) % REPLICATES;
        return searcher.refit(tobitSamples[next], ONE_THREAD);
    }

    /** For each replicate: simulating, refitting, residuals and bands. */
    @Benchmark
    @OperationsPerInvocation(REPLICATES)
    public ResidualResult envelope() {
        return Residuals.compute(model, table, ResidualSettings.DEFAULT.withReplicates(REPLICATES), Workload.ALL_CORES);
    }

    /** For each of a replicate's two fits, the tobit model's and the mixture's. */
    @Benchmark
    @OperationsPerInvocation(2 * REPLICATES)
    public PointMassTest bootstrap() {
        return PointMassTest.run(
                data, Workload.MODEL.family(), REPLICATES, RandomStreams.DEFAULT_SEED, Workload.ALL_CORES);
    }
}
