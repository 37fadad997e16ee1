package org.knime.core.node.streamable;

import org.knime.core.node.port.PortObject;

/** Declares what the plugin needs of PortObjectInput, for the compiler only. */
public class PortObjectInput extends PortInput {
    PortObjectInput() {}

    public PortObject getPortObject() {
        throw new UnsupportedOperationException();
    }
}
