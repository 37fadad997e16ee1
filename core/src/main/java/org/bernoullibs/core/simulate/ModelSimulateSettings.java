package org.bernoullibs.core.simulate;

import java.util.OptionalDouble;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.table.InputException;
import org.jspecify.annotations.Nullable;

/**
 * How to simulate from a fitted model for a table of covariates. With neither a limit nor a limit column, the model's
 * own is used.
 *
 * @param truth whether to add what an assay hides: who is a responder, and the true value
 */
public record ModelSimulateSettings(
        OptionalDouble limit, @Nullable String limitColumn, long seed, boolean truth) {
    public static final ModelSimulateSettings DEFAULT =
            new ModelSimulateSettings(OptionalDouble.empty(), null, RandomStreams.DEFAULT_SEED, false);

    public ModelSimulateSettings {
        if (limit.isPresent() && limitColumn != null) {
            throw new InputException("Give either a limit or a limit column, not both.");
        }
        if (limit.isPresent() && !Double.isFinite(limit.getAsDouble())) {
            throw new InputException("The limit must be a finite number, but is " + limit.getAsDouble() + ".");
        }
    }

    public ModelSimulateSettings withLimit(double other) {
        return new ModelSimulateSettings(OptionalDouble.of(other), limitColumn, seed, truth);
    }

    public ModelSimulateSettings withLimitColumn(String other) {
        return new ModelSimulateSettings(limit, other, seed, truth);
    }

    public ModelSimulateSettings withSeed(long other) {
        return new ModelSimulateSettings(limit, limitColumn, other, truth);
    }

    public ModelSimulateSettings withTruth(boolean other) {
        return new ModelSimulateSettings(limit, limitColumn, seed, other);
    }
}
