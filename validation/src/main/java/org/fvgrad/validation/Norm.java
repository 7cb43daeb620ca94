package org.fvgrad.validation;

import org.fvgrad.grids.internal.support.Names;

/** How the errors e of cells with areas A, or in 3D volumes, become one number. */
public enum Norm {
    /** The plain average of e. */
    MEAN,
    /** Σ A e / Σ A. */
    L1,
    /** The square root of Σ A e² / Σ A. */
    L2,
    /** The largest e. */
    MAX;

    /** The name on the command line and in results. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
