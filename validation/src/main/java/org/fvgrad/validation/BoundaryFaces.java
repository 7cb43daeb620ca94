package org.fvgrad.validation;

import org.fvgrad.grids.internal.support.Names;

/** Whether gradient stencils hold the boundary faces. */
public enum BoundaryFaces {
    /** They do. */
    USE,
    /** They hold cells only. A cell that is left with too few borrows its vertex neighbours. */
    OMIT;

    /** The name on the command line and in results. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
