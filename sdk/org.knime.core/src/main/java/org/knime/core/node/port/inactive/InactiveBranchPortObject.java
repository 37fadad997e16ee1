package org.knime.core.node.port.inactive;

import javax.swing.JComponent;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/** Declares what the plugin needs of InactiveBranchPortObject, for the compiler only. */
public final class InactiveBranchPortObject implements PortObject {
    public static final InactiveBranchPortObject INSTANCE = null;

    InactiveBranchPortObject() {}

    public String getSummary() {
        throw new UnsupportedOperationException();
    }

    public PortObjectSpec getSpec() {
        throw new UnsupportedOperationException();
    }

    public JComponent[] getViews() {
        throw new UnsupportedOperationException();
    }
}
