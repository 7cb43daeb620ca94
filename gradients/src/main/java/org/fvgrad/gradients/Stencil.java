package org.fvgrad.gradients;

/**
 * The points from which a cell's gradient is computed. A vertex of over 64 cells (256 in 3D) gives only those that are
 * the fewest faces away, in whole rings and at most that many.
 */
public enum Stencil {
    /** The point beyond each face: the compact stencil. */
    FACES,
    /** The cells that share a vertex with the cell, and its own boundary faces: the paper's extended stencil. */
    VERTICES,
    /** As {@link #VERTICES}, and every boundary face that touches one of the cell's vertices. */
    VERTICES_AND_BOUNDARY
}
