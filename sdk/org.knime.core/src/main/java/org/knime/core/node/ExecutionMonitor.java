package org.knime.core.node;

/** Declares what the plugin needs of ExecutionMonitor, for the compiler only. */
public class ExecutionMonitor {
    ExecutionMonitor() {}

    public void checkCanceled() throws CanceledExecutionException {
        throw new UnsupportedOperationException();
    }

    public void setProgress(double fraction, String message) {
        throw new UnsupportedOperationException();
    }

    public ExecutionMonitor createSubProgress(double share) {
        throw new UnsupportedOperationException();
    }
}
