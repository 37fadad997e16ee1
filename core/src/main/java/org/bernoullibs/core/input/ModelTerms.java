package org.bernoullibs.core.input;

import java.util.Map;
import org.bernoullibs.core.data.Covariate;

/**
 * What a fitted model fixes about a table that is read against it.
 *
 * @param fixed a model's covariates by column, whose types and levels hold for this table too
 * @param unseen what to do with a level that the model does not have
 */
record ModelTerms(Map<String, Covariate> fixed, RowPolicy unseen) {
    static final ModelTerms NONE = new ModelTerms(Map.of(), RowPolicy.FAIL);
}
