package org.knime.core.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.DataContainerSettings;

/** Declares what the plugin needs of ExecutionContext, for the compiler only. */
public class ExecutionContext extends ExecutionMonitor {
    ExecutionContext() {}

    public BufferedDataTable createJoinedTable(
            BufferedDataTable left, BufferedDataTable right, ExecutionMonitor progress)
            throws CanceledExecutionException {
        throw new UnsupportedOperationException();
    }

    public BufferedDataContainer createDataContainer(DataTableSpec spec, DataContainerSettings settings) {
        throw new UnsupportedOperationException();
    }

    public ExecutionContext createSubExecutionContext(double share) {
        throw new UnsupportedOperationException();
    }
}
