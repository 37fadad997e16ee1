package org.bernoullibs.core.learn;

import java.util.List;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.simulate.PointMassTest;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.text.Wording;

/**
 * What to fit, and to which columns.
 *
 * @param inference with a cluster column, standard errors are cluster-robust whatever it says
 * @param failOnBoundary whether a fit without a finite maximum is an error
 * @param termTests whether to test each covariate of each component by a likelihood ratio
 * @param pointMassTest whether to test the mixture against the tobit model by a parametric bootstrap
 * @param replicates that bootstrap's samples
 * @param seed that bootstrap's seed
 */
public record LearnSettings(
        DataSettings data,
        ModelSpec spec,
        Inference inference,
        boolean failOnBoundary,
        boolean termTests,
        boolean pointMassTest,
        int replicates,
        long seed) {
    public LearnSettings {
        PointMassTest.checkReplicates(replicates);
    }

    /** The Bernoulli/BS mixture, with Wald intervals and no tests. */
    public static LearnSettings of(DataSettings data) {
        return new LearnSettings(
                data,
                new ModelSpec(Structures.MIXTURE, Families.BS, false),
                Inference.DEFAULT,
                false,
                false,
                false,
                PointMassTest.DEFAULT_REPLICATES,
                RandomStreams.DEFAULT_SEED);
    }

    /** Throws an InputException for all that can be seen to be wrong without reading a row. */
    public void check(List<Column> columns) {
        dataAsRead().check(columns);
        if (spec.family().logScale() && data.response().limit() instanceof Limit.Constant limit && limit.value() <= 0) {
            throw new InputException(
                    "The limit is " + Wording.exact(limit.value()) + ", but the "
                            + spec.family().label()
                            + " family needs a limit above 0. Give the laboratory's detection limit, or choose the normal or t family.");
        }
    }

    /** The data settings that the model holds: a structure without a logit component reads no covariates for it. */
    public DataSettings dataAsRead() {
        return spec.structure().hasLogit()
                ? data
                : data.withCovariates(data.covariates().withLogit(List.of()));
    }

    public LearnSettings withData(DataSettings value) {
        return new LearnSettings(value, spec, inference, failOnBoundary, termTests, pointMassTest, replicates, seed);
    }

    public LearnSettings withSpec(ModelSpec value) {
        return new LearnSettings(data, value, inference, failOnBoundary, termTests, pointMassTest, replicates, seed);
    }

    public LearnSettings withInference(Inference value) {
        return new LearnSettings(data, spec, value, failOnBoundary, termTests, pointMassTest, replicates, seed);
    }

    public LearnSettings withFailOnBoundary(boolean value) {
        return new LearnSettings(data, spec, inference, value, termTests, pointMassTest, replicates, seed);
    }

    public LearnSettings withTermTests(boolean value) {
        return new LearnSettings(data, spec, inference, failOnBoundary, value, pointMassTest, replicates, seed);
    }

    public LearnSettings withPointMassTest(boolean value) {
        return new LearnSettings(data, spec, inference, failOnBoundary, termTests, value, replicates, seed);
    }

    public LearnSettings withReplicates(int value) {
        return new LearnSettings(data, spec, inference, failOnBoundary, termTests, pointMassTest, value, seed);
    }

    public LearnSettings withSeed(long value) {
        return new LearnSettings(data, spec, inference, failOnBoundary, termTests, pointMassTest, replicates, value);
    }
}
