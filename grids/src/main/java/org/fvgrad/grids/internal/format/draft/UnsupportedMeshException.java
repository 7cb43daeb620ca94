package org.fvgrad.grids.internal.format.draft;

import org.fvgrad.grids.InputException;

/** A file that is no mesh of a kind that is read. A damaged mesh of such a kind is a plain {@link InputException}. */
public final class UnsupportedMeshException extends InputException {
    private static final long serialVersionUID = 1;

    public UnsupportedMeshException(String message) {
        super(message);
    }
}
