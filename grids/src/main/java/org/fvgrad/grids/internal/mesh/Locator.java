package org.fvgrad.grids.internal.mesh;

/** Compares one position with the cells and the sides of a mesh. */
public interface Locator {
    /** A position this near a side, relative to the cell's thickness there, is on it. */
    double ON_SIDE = 1e-6;

    /** Sharper turns of the boundary, in radians, are corners. */
    double SHARPEST_ARC = 0.8;

    /** Allows for a curvature that varies, and for faces of unequal length. */
    double SAG_MARGIN = 2;

    boolean touches(int cell, int side);

    /** Whether the position, which touches none of its sides, is inside a cell. */
    boolean isInside(int cell);

    /** Whether the position lies between a boundary face and the convex wall that the face stands for. */
    boolean isOnArc(int face, int[] neighbours);
}
