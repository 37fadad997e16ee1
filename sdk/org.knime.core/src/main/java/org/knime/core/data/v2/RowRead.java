package org.knime.core.data.v2;

import org.knime.core.data.DataValue;
import org.knime.core.data.RowKeyValue;

/** Declares what the plugin needs of RowRead, for the compiler only. */
public interface RowRead {
    RowKeyValue getRowKey();

    <D extends DataValue> D getValue(int index);

    boolean isMissing(int index);
}
