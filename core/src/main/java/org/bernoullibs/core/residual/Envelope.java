package org.bernoullibs.core.residual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.fit.Refitter;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.residual.QqPoint.Band;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.run.Replicates;
import org.bernoullibs.core.simulate.Assay;
import org.bernoullibs.core.simulate.RowModel;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.text.Wording;

/** The QQ plot of the GCS residuals, with bands and a test from samples simulated under the model. */
record Envelope(List<QqPoint> points, Optional<EnvelopeTest> test, List<String> warnings) {
    /** The plot without bands. */
    static Envelope omitted(SortedResiduals observed, List<String> warnings) {
        List<QqPoint> points = IntStream.range(0, observed.grid().size())
                .mapToObj(position -> point(observed, position, Double.NaN, Band.NONE, Band.NONE))
                .toList();
        return new Envelope(points, Optional.empty(), warnings);
    }

    static Envelope simulate(
            SortedResiduals observed,
            Assay assay,
            Estimate estimate,
            boolean refit,
            ResidualSettings settings,
            Monitor monitor) {
        List<double[]> curves = curves(observed.grid(), assay, estimate, refit, settings, monitor);
        int failed = settings.replicates() - curves.size();
        boolean enough = curves.size() > failed;
        List<String> warnings = new ArrayList<>(assay.warnings());
        if (failed > 0) {
            warnings.add("The envelope could not use " + Wording.whole(failed) + " of its "
                    + Wording.whole(settings.replicates()) + " simulated samples, as they could not be "
                    + (refit ? "refitted. " : "computed. ")
                    + (enough ? "The bands and the p-value rest on the others." : "That leaves too few for bands."));
        }
        if (!enough) {
            return omitted(observed, warnings);
        }
        if (RankEnvelope.rejectable(curves.size() + 1, settings.level()) == 0) {
            warnings.add("With " + Wording.count(curves.size(), "simulated sample") + ", nothing can leave a "
                    + Wording.exact(100 * settings.level()) + "% simultaneous band. Use more replicates.");
        }
        RankEnvelope bands = RankEnvelope.of(observed.values(), curves, settings.level(), monitor);
        List<QqPoint> points = IntStream.range(0, observed.grid().size())
                .mapToObj(k -> point(observed, k, bands.medians()[k], bands.pointwise()[k], bands.simultaneous()[k]))
                .toList();
        EnvelopeTest test = new EnvelopeTest(bands.pValue(), settings.level(), curves.size(), failed, refit);
        return new Envelope(points, Optional.of(test), warnings);
    }

    private static QqPoint point(
            SortedResiduals observed, int position, double median, Band pointwise, Band simultaneous) {
        return new QqPoint(
                observed.grid().rank(position) + 1,
                observed.grid().theoretical(position),
                observed.values()[position],
                observed.kinds()[position],
                median,
                pointwise,
                simultaneous);
    }

    /** The sorted residuals of each simulated sample that did not fail. */
    private static List<double[]> curves(
            RankGrid grid, Assay assay, Estimate estimate, boolean refit, ResidualSettings settings, Monitor monitor) {
        Dataset cases = assay.cases();
        RowModel fitted = RowModel.of(cases, estimate);
        Assay.Sampler sampler = assay.sampler(fitted);
        RandomStreams streams = RandomStreams.of(settings.seed(), RandomStreams.Purpose.ENVELOPE);
        Monitor task = monitor.forTask();
        BiFunction<Observations, UniformRandomProvider, double[]> residuals;
        if (refit) {
            Refitter refitter = Refitter.of(cases, estimate, monitor);
            Transport transport = new Transport(fitted, assay, task);
            residuals = (sample, random) -> transport.residuals(
                    sample, RowModel.of(cases, estimate.spec(), refitter.refit(sample, task)), random, task);
        } else {
            residuals = (sample, random) -> RowResiduals.gcs(fitted, sample, task);
        }
        double[][] curves = new double[settings.replicates()][];
        Replicates.forEach(curves.length, "Simulating the envelope", assay.within(monitor), replicate -> {
            try {
                UniformRandomProvider random = streams.stream(replicate);
                curves[replicate] = grid.select(residuals.apply(sampler.sample(random, task), random), task);
            } catch (InputException failure) {
                // The sample has no curve, and is counted as failed.
            }
        });
        return Arrays.stream(curves).filter(Objects::nonNull).toList();
    }
}
