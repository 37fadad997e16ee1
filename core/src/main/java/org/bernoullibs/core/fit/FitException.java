package org.bernoullibs.core.fit;

import org.bernoullibs.core.table.InputException;

/** The search reached neither a maximum nor a boundary, so there is no model to report. */
public final class FitException extends InputException {
    private static final long serialVersionUID = 1L;

    FitException(String model) {
        super("The search for the maximum of the model (" + model + ") did not settle, so no estimates are given."
                + " Look for extreme values in the response and the covariates, or try fewer covariates or another"
                + " family.");
    }
}
