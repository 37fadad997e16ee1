package org.knime.core.data;

/** Declares what the plugin needs of RowKeyValue, for the compiler only. */
public interface RowKeyValue {
    String getString();
}
