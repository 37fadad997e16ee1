package org.bernoullibs.core.residual;

import java.util.List;

/**
 * What checking a model against a table gives.
 *
 * @param rows the numbers of every row, as large as the table
 * @param checks the plotted numbers and the test, small whatever the table
 */
public record ResidualResult(RowDiagnostics rows, ModelChecks checks, List<String> warnings) {
    public ResidualResult {
        warnings = List.copyOf(warnings);
    }
}
