package org.fvgrad.validation;

import org.fvgrad.grids.internal.support.Names;

/** What a row measures. */
public enum Quantity {
    /** The gradient alone, computed from exact values. Its error is the length of the error vector. */
    GRADIENT,
    /** The solution of the problem, at the cell centres. */
    SOLUTION,
    /** The gradient of the computed solution. */
    SOLUTION_GRADIENT,
    /** The diffusive flux per unit length, or in 3D area, at the boundary-face centres. Faces are weighted by their size. */
    WALL_FLUX,
    /** The residual of a cell with the exact values put in, over its area or volume. */
    TRUNCATION,
    /** The value of the solution at a point. The row has a value in place of an error. */
    PROBE,
    /** The total flux that leaves through a boundary. The row has a value in place of an error. */
    FLUX;

    /** The name on the command line and in results. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
