package org.fvgrad.fvm;

import org.fvgrad.grids.internal.support.Names;

/** How the discrete equations are solved. All stop on the same estimate of the error, and agree to the tolerance. */
public enum SolverMethod {
    /** GMRES with algebraic multigrid, and with LU factors of bounded size where that is slow. The default. */
    MULTIGRID,
    /** BiCGstab with an incomplete LU factorisation. Its iterations grow with the grid. */
    ILU,
    /** Banded LU factorisation. Its time grows as the square of the number of cells, and faster in three dimensions. */
    DIRECT,
    /** Solves the two-point, upwind part again and again, the rest lagging. It diverges on some thin grids. */
    DEFERRED_CORRECTION;

    /** The name on the command line and in results. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
