package org.knime.core.data.container;

import org.knime.core.data.DataColumnSpec;

/** Declares what the plugin needs of AbstractCellFactory, for the compiler only. */
public abstract class AbstractCellFactory implements CellFactory {
    public AbstractCellFactory(DataColumnSpec... columns) {
        throw new UnsupportedOperationException();
    }
}
