package org.fvgrad.grids;

/** Input that cannot be used. The message is for the user: it says what, where and what to do, in a line or two. */
public class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the error with a message for the user. */
    public InputException(String message) {
        super(message);
    }

    /** Creates the error with a message for the user, and the failure behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
