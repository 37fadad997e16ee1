package org.bernoullibs.core.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bernoullibs.core.table.Column;
import org.jspecify.annotations.Nullable;

/**
 * How to read a table for a fit.
 *
 * @param weightColumn whole numbers: how many cases each row stands for
 * @param clusterColumn labels rows that belong together, for cluster-robust standard errors
 * @param missingRows what to do with a row that lacks a value
 */
public record DataSettings(
        ResponseSettings response,
        CovariateSettings covariates,
        @Nullable String weightColumn,
        @Nullable String clusterColumn,
        RowPolicy missingRows,
        TextSettings text) {

    public static DataSettings of(ResponseSettings response, CovariateSettings covariates) {
        return new DataSettings(response, covariates, null, null, RowPolicy.DROP, TextSettings.DEFAULT);
    }

    /** Throws an InputException for all that can be seen to be wrong without reading a row. */
    public void check(List<Column> columns) {
        SettingsCheck.run(this, columns);
    }

    /** Every column that these settings read. */
    public Set<String> columns() {
        Set<String> names = new LinkedHashSet<>();
        SettingsCheck.roles(this).forEach(role -> names.add(role.column()));
        return names;
    }

    public DataSettings withResponse(ResponseSettings value) {
        return new DataSettings(value, covariates, weightColumn, clusterColumn, missingRows, text);
    }

    public DataSettings withCovariates(CovariateSettings value) {
        return new DataSettings(response, value, weightColumn, clusterColumn, missingRows, text);
    }

    public DataSettings withWeightColumn(@Nullable String value) {
        return new DataSettings(response, covariates, value, clusterColumn, missingRows, text);
    }

    public DataSettings withClusterColumn(@Nullable String value) {
        return new DataSettings(response, covariates, weightColumn, value, missingRows, text);
    }

    public DataSettings withMissingRows(RowPolicy value) {
        return new DataSettings(response, covariates, weightColumn, clusterColumn, value, text);
    }

    public DataSettings withText(TextSettings value) {
        return new DataSettings(response, covariates, weightColumn, clusterColumn, missingRows, value);
    }
}
