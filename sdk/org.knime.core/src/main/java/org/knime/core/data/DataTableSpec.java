package org.knime.core.data;

import java.util.stream.Stream;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;

/** Declares what the plugin needs of DataTableSpec, for the compiler only. */
public final class DataTableSpec implements PortObjectSpec {
    public DataTableSpec(DataColumnSpec... columns) {
        throw new UnsupportedOperationException();
    }

    public DataTableSpec(DataTableSpec left, DataTableSpec right) {
        throw new UnsupportedOperationException();
    }

    public boolean containsName(String name) {
        throw new UnsupportedOperationException();
    }

    public DataColumnSpec getColumnSpec(String name) {
        throw new UnsupportedOperationException();
    }

    public Stream<DataColumnSpec> stream() {
        throw new UnsupportedOperationException();
    }

    public JComponent[] getViews() {
        throw new UnsupportedOperationException();
    }
}
