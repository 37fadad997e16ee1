package org.knime.node.parameters;

import org.knime.core.node.port.PortObjectSpec;

/** Declares what the plugin needs of NodeParametersInput, for the compiler only. */
public interface NodeParametersInput {
    PortObjectSpec[] getInPortSpecs();
}
