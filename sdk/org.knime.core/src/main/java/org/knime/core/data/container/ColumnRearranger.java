package org.knime.core.data.container;

import org.knime.core.data.DataTableSpec;
import org.knime.core.node.streamable.StreamableFunction;

/** Declares what the plugin needs of ColumnRearranger, for the compiler only. */
public class ColumnRearranger {
    public ColumnRearranger(DataTableSpec input) {
        throw new UnsupportedOperationException();
    }

    public final void append(CellFactory cells) {
        throw new UnsupportedOperationException();
    }

    public final StreamableFunction createStreamableFunction(int input, int output) {
        throw new UnsupportedOperationException();
    }
}
