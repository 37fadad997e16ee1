package org.knime.core.node;

/** Declares what the plugin needs of CanceledExecutionException, for the compiler only. */
public class CanceledExecutionException extends Exception {
    public CanceledExecutionException() {
        throw new UnsupportedOperationException();
    }
}
