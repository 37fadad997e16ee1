package org.bernoullibs.core.table;

/** The data or the settings cannot be used. The message is for the user, and says what to do. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
