package org.fvgrad.validation;

import org.fvgrad.grids.internal.support.Names;

/** The cells that an error is taken over. */
public enum Subset {
    /** Every cell. */
    ALL,
    /** The cells without a boundary face. */
    INTERIOR,
    /** The cells with a boundary face. */
    BOUNDARY,
    /** The cells that have a hanging node as a vertex. */
    INTERFACE;

    /** The name on the command line and in results. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
