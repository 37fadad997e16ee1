package org.knime.core.node.port.inactive;

import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;

/** Declares what the plugin needs of InactiveBranchPortObjectSpec, for the compiler only. */
public final class InactiveBranchPortObjectSpec implements PortObjectSpec {
    public static final InactiveBranchPortObjectSpec INSTANCE = null;

    InactiveBranchPortObjectSpec() {}

    public JComponent[] getViews() {
        throw new UnsupportedOperationException();
    }
}
