package org.bernoullibs.core.input;

import java.util.List;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.table.Row;

/** Collects one covariate. A row that is dropped is overwritten by the next. */
interface CovariateBuffer {

    /** What a cell held. */
    enum Found {
        VALUE,
        MISSING,
        /** A level that the model does not have. */
        UNSEEN
    }

    String name();

    Found put(int at, Row row);

    CovariateValues finish(int rows, List<String> warnings);
}
