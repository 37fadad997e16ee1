package org.bernoullibs.core.simulate;

import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.table.InputException;

/**
 * What to simulate from typed parameters.
 *
 * @param truth whether to add what an assay hides: who is a responder, and the true value
 */
public record SimulateSettings(Scenario scenario, long rows, long seed, boolean truth) {
    public static final SimulateSettings DEFAULT =
            new SimulateSettings(Scenario.PAPER, 500, RandomStreams.DEFAULT_SEED, false);

    public SimulateSettings {
        if (rows < 1) {
            throw new InputException("The number of rows to simulate must be at least 1, but is " + rows + ".");
        }
    }

    public SimulateSettings withScenario(Scenario other) {
        return new SimulateSettings(other, rows, seed, truth);
    }

    public SimulateSettings withRows(long other) {
        return new SimulateSettings(scenario, other, seed, truth);
    }

    public SimulateSettings withSeed(long other) {
        return new SimulateSettings(scenario, rows, other, truth);
    }

    public SimulateSettings withTruth(boolean other) {
        return new SimulateSettings(scenario, rows, seed, other);
    }
}
