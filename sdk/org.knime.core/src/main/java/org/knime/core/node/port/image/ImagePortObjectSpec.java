package org.knime.core.node.port.image;

import javax.swing.JComponent;
import org.knime.core.data.DataType;
import org.knime.core.node.port.PortObjectSpec;

/** Declares what the plugin needs of ImagePortObjectSpec, for the compiler only. */
public final class ImagePortObjectSpec implements PortObjectSpec {
    public ImagePortObjectSpec(DataType type) {
        throw new UnsupportedOperationException();
    }

    public JComponent[] getViews() {
        throw new UnsupportedOperationException();
    }
}
