package org.fvgrad.fvm;

import org.fvgrad.grids.internal.support.Names;

/** The value that the flow carries across an interior face. Across a boundary face it carries the boundary value. */
public enum ConvectionScheme {
    /** The value that the upwind cell extrapolates to the face. Second-order; the default. */
    LINEAR_UPWIND,
    /** The mean of the values that the two cells extrapolate. Second-order; it oscillates where diffusion is weak. */
    CENTRAL,
    /** The value of the upwind cell, also where the flow leaves through a fixed value. First-order and bounded. */
    UPWIND;

    /** The name on the command line and in results. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
