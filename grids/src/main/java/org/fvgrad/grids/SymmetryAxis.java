package org.fvgrad.grids;

import org.fvgrad.grids.internal.support.Names;

/** The axis about which a 2D mesh is turned. The other coordinate is the radius. */
public enum SymmetryAxis {
    /** y is the radius. */
    X,
    /** x is the radius. */
    Y;

    /** The distance from the axis. */
    public double radius(double x, double y) {
        return this == X ? y : x;
    }

    /** The name in case files. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
