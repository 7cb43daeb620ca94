package org.fvgrad.validation;

import org.fvgrad.grids.internal.support.Names;

/** The arithmetic of a standalone gradient. */
public enum Precision {
    /** Java's double, with about 16 digits. */
    DOUBLE,
    /** Double-double, with about 32 digits, for nodes, centres, values and coefficients alike. */
    EXTENDED;

    /** The name on the command line and in results. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
