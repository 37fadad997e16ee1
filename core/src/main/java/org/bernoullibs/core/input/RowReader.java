package org.bernoullibs.core.input;

import java.util.List;
import java.util.Set;
import org.bernoullibs.core.data.Design;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.Row;

/** Reads rows one by one. */
public final class RowReader {
    private RowReader() {}

    public static RowReader bind(Design continuous, Design logit, DataSettings settings, List<Column> columns) {
        throw new UnsupportedOperationException();
    }

    public Set<String> columns() {
        throw new UnsupportedOperationException();
    }

    public RowCovariates covariates(Row row) {
        throw new UnsupportedOperationException();
    }

    public boolean hasLimit() {
        throw new UnsupportedOperationException();
    }

    public double limit(Row row) {
        throw new UnsupportedOperationException();
    }

    public double upperLimit(Row row) {
        throw new UnsupportedOperationException();
    }
}
