package org.fvgrad.grids;

import org.fvgrad.grids.internal.support.Names;

/**
 * How the centre of a cell is computed. All but {@link #AVERAGE} agree in exact arithmetic. They differ in round-off,
 * which on very thin cells decides whether a gradient with a large exponent is stable.
 */
public enum CentreRule {
    /** The centroid, in coordinates local to the cell. */
    CENTROID,
    /** The mean of the vertices. */
    AVERAGE,
    /** The centroid by the divergence theorem, in global coordinates. Its round-off is the largest. */
    GAUSS,
    /** The weighted mean of a fan of triangles, or in 3D of tetrahedra, in global coordinates. */
    TRIANGLES;

    /** The name on the command line and in results. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
