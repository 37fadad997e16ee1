package org.knime.core.node;

/** Declares what the plugin needs of InvalidSettingsException, for the compiler only. */
public class InvalidSettingsException extends Exception {
    public InvalidSettingsException(String message, Throwable cause) {
        throw new UnsupportedOperationException();
    }
}
