package org.knime.core.data;

/** Declares what the plugin needs of DataRow, for the compiler only. */
public interface DataRow {
    DataCell getCell(int index);

    RowKey getKey();
}
