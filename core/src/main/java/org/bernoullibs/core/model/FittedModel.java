package org.bernoullibs.core.model;

import java.util.List;
import org.bernoullibs.core.data.DataReport;
import org.bernoullibs.core.input.DataSettings;

/**
 * A model as it is stored and shared: immutable, and without any row of its training data.
 *
 * @param settings how its table was read, so that new tables are read alike
 * @param warnings all that the user was told: of the reading, then of the fit
 */
public record FittedModel(DataSettings settings, DataReport data, Estimate estimate, List<String> warnings) {

    public FittedModel {
        warnings = List.copyOf(warnings);
    }
}
