package org.fvgrad.fvm;

import org.fvgrad.grids.internal.support.Names;

/** How S·∇φ is computed on a boundary face: S·g_P + m k (φ_b − φ_L), in the terms of {@link DiffusionScheme}. */
public enum WallClosure {
    /** m = 1: a first-order flux, on which the gradient of the boundary cell has little effect. */
    LINEAR,
    /** m = 2: exact for a parabola normal to the wall, if the gradient of the boundary cell is. The default. */
    QUADRATIC,
    /** k (φ_b − φ_P), as in OpenFOAM. It costs an order where the centres of wall cells lie askew of their faces'. */
    UNCORRECTED;

    /** The name on the command line and in results. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
