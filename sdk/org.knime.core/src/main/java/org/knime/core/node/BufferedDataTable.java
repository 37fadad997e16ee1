package org.knime.core.node;

import javax.swing.JComponent;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;

/** Declares what the plugin needs of BufferedDataTable, for the compiler only. */
public final class BufferedDataTable implements PortObject {
    public static final PortType TYPE = null;
    public static final PortType TYPE_OPTIONAL = null;

    BufferedDataTable() {}

    public RowCursor cursor(TableFilter filter) {
        throw new UnsupportedOperationException();
    }

    public long size() {
        throw new UnsupportedOperationException();
    }

    public String getSummary() {
        throw new UnsupportedOperationException();
    }

    public DataTableSpec getSpec() {
        throw new UnsupportedOperationException();
    }

    public JComponent[] getViews() {
        throw new UnsupportedOperationException();
    }
}
