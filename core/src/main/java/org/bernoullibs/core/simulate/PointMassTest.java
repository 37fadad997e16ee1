package org.bernoullibs.core.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.fit.Refit;
import org.bernoullibs.core.fit.Refitter;
import org.bernoullibs.core.input.ReadData;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.run.Replicates;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.text.Wording;

/**
 * The likelihood-ratio test of the mixture against the tobit model. Its null lies on the boundary, where chi-square
 * p-values do not hold, so the statistic is compared with those of samples simulated from the tobit fit.
 *
 * @param statistic twice the gain in log-likelihood
 * @param pValue NaN where too few samples could be fitted
 * @param replicates the simulated samples that the p-value rests on
 * @param failed further samples, left out because they could not be fitted
 */
public record PointMassTest(double statistic, double pValue, int replicates, int failed, List<String> warnings) {
    public static final int DEFAULT_REPLICATES = 999;
    public static final int MIN_REPLICATES = 19;
    public static final int MAX_REPLICATES = 1_000_000;

    /** Statistics this close differ only in where a search stopped. Many are 0 under the null, and must tie. */
    private static final double TIE = 1e-5;

    public PointMassTest {
        warnings = List.copyOf(warnings);
    }

    public static void checkReplicates(int replicates) {
        if (replicates < MIN_REPLICATES || replicates > MAX_REPLICATES) {
            throw new InputException("The point-mass test needs between " + MIN_REPLICATES + " and "
                    + Wording.whole(MAX_REPLICATES) + " replicates, but " + replicates + " were asked for.");
        }
    }

    /** Tests the unpenalized mixture, with the data's logit covariates, against the tobit model of the family. */
    public static PointMassTest run(ReadData data, Family family, int replicates, long seed, Monitor monitor) {
        checkReplicates(replicates);
        if (family.logScale()) {
            data.requirePositive(family.label());
        }
        Assay assay = Assay.of(data, Structures.TOBIT, monitor);
        ModelSpec tobitSpec = new ModelSpec(Structures.TOBIT, family, false);
        // No warm starts: a search that was keener on the data than on the samples would bias the test.
        Refitter tobit = Refitter.of(assay.cases(), tobitSpec, monitor);
        Refitter mixture = Refitter.of(assay.cases(), new ModelSpec(Structures.MIXTURE, family, false), monitor);
        Observations observed = assay.cases().observations();
        Refit nullFit = tobit.refit(observed, monitor.part(0, 0));
        double statistic = statistic(mixture.refit(observed, monitor.part(0, 0)), nullFit);

        Assay.Sampler sampler = assay.sampler(RowModel.of(assay.cases(), tobitSpec, nullFit));
        RandomStreams streams = RandomStreams.of(seed, RandomStreams.Purpose.POINT_MASS_TEST);
        Monitor task = monitor.forTask();
        double[] simulated = new double[replicates];
        Replicates.forEach(replicates, "Testing for a point mass", assay.within(monitor), replicate -> {
            try {
                Observations sample = sampler.sample(streams.stream(replicate), task);
                simulated[replicate] = statistic(mixture.refit(sample, statistic / 2, task), tobit.refit(sample, task));
            } catch (InputException failure) {
                simulated[replicate] = Double.NaN;
            }
        });
        return summarize(statistic, simulated, assay.warnings());
    }

    private static double statistic(Refit mixture, Refit tobit) {
        double statistic = 2 * (mixture.logLik() - tobit.logLik());
        return statistic < TIE ? 0 : statistic;
    }

    private static PointMassTest summarize(double statistic, double[] simulated, List<String> assumptions) {
        int failed = (int) Arrays.stream(simulated).filter(Double::isNaN).count();
        int used = simulated.length - failed;
        long asLarge = Arrays.stream(simulated)
                .filter(other -> other >= statistic - TIE)
                .count();
        boolean enough = used > failed;
        List<String> warnings = new ArrayList<>(assumptions);
        if (failed > 0) {
            warnings.add("The point-mass test could not fit " + Wording.whole(failed) + " of its "
                    + Wording.whole(simulated.length) + " simulated samples. "
                    + (enough ? "The p-value rests on the others." : "That leaves too few for a p-value."));
        }
        return new PointMassTest(statistic, enough ? (asLarge + 1.0) / (used + 1) : Double.NaN, used, failed, warnings);
    }
}
