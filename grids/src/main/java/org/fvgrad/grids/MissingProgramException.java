package org.fvgrad.grids;

/** An outside program that a grid needs is not installed. The message says how to install it. */
public final class MissingProgramException extends InputException {
    private static final long serialVersionUID = 1L;

    /** Creates the error with a message for the user. */
    public MissingProgramException(String message) {
        super(message);
    }
}
