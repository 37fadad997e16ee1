package org.bernoullibs.core.residual;

import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.table.InputException;

/**
 * How to check a model.
 *
 * @param envelope whether to simulate the envelope and its test
 * @param replicates the number of samples simulated for the envelope
 * @param level the coverage of the pointwise and of the simultaneous band
 * @param labelled how many of the most influential rows are named by their keys
 */
public record ResidualSettings(long seed, boolean envelope, int replicates, double level, int labelled) {
    public static final int MIN_REPLICATES = 19;
    public static final int MAX_REPLICATES = 20_000;
    public static final int MAX_LABELLED = 100;
    public static final ResidualSettings DEFAULT = new ResidualSettings(RandomStreams.DEFAULT_SEED, true, 999, 0.95, 5);

    public ResidualSettings {
        if (replicates < MIN_REPLICATES || replicates > MAX_REPLICATES) {
            throw new InputException("The envelope needs between " + MIN_REPLICATES + " and " + MAX_REPLICATES
                    + " replicates, but " + replicates + " were asked for.");
        }
        if (!(level > 0 && level < 1)) {
            throw new InputException(
                    "The envelope's level must lie between 0 and 1, such as 0.95, but is " + level + ".");
        }
        if (labelled < 0 || labelled > MAX_LABELLED) {
            throw new InputException("The number of labelled rows must lie between 0 and " + MAX_LABELLED + ", but is "
                    + labelled + ".");
        }
    }

    public ResidualSettings withSeed(long other) {
        return new ResidualSettings(other, envelope, replicates, level, labelled);
    }

    public ResidualSettings withEnvelope(boolean other) {
        return new ResidualSettings(seed, other, replicates, level, labelled);
    }

    public ResidualSettings withReplicates(int other) {
        return new ResidualSettings(seed, envelope, other, level, labelled);
    }

    public ResidualSettings withLevel(double other) {
        return new ResidualSettings(seed, envelope, replicates, other, labelled);
    }

    public ResidualSettings withLabelled(int other) {
        return new ResidualSettings(seed, envelope, replicates, level, other);
    }
}
