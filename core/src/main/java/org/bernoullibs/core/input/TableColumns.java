package org.bernoullibs.core.input;

import java.util.List;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.Row;
import org.jspecify.annotations.Nullable;

/** All the columns that the settings read, bound to a table. */
record TableColumns(
        NumberColumns numbers,
        ResponseReader response,
        List<CovariateColumn> covariates,
        @Nullable NumberColumn weights,
        @Nullable LevelColumn clusters) {

    static TableColumns bind(List<Column> columns, DataSettings settings, ModelTerms model) {
        NumberColumns numbers = new NumberColumns(columns, settings.text());
        String weights = settings.weightColumn();
        String clusters = settings.clusterColumn();
        return new TableColumns(
                numbers,
                new ResponseReader(columns, settings, numbers),
                settings.covariates().columns().stream()
                        .map(name -> new CovariateColumn(
                                columns, name, settings, numbers, model.fixed().get(name)))
                        .toList(),
                weights == null ? null : numbers.add(weights),
                clusters == null ? null : new LevelColumn(columns, clusters, settings.text()));
    }

    /** Notes a row's types and spellings, without judging them. */
    void observe(Row row) {
        response.observe(row);
        for (CovariateColumn covariate : covariates) {
            covariate.observe(row);
        }
        if (weights != null) {
            weights.observe(row);
        }
    }

    /** Adopts all that was seen, and says whether some row may now read differently. */
    boolean settle() {
        boolean changed = numbers.settle();
        changed |= response.settle();
        for (CovariateColumn covariate : covariates) {
            changed |= covariate.settle();
        }
        return changed;
    }

    long bytesPerRow(DataSettings settings) {
        return ResponseBuffer.bytesPerRow(settings)
                + covariates.stream().mapToLong(CovariateColumn::bytesPerRow).sum()
                + (clusters == null ? 0 : ClusterBuffer.BYTES_PER_ROW);
    }
}
