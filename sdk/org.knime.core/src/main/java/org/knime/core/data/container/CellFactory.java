package org.knime.core.data.container;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;

/** Declares what the plugin needs of CellFactory, for the compiler only. */
public interface CellFactory {
    default DataCell[] getCells(DataRow row, long index) {
        throw new UnsupportedOperationException();
    }
}
