package org.fvgrad.grids.internal.mesh;

/** The tolerances and limits with which cells are checked and mended, in either dimension. */
public final class Tolerances {
    /** The relative error of a coordinate that was computed, or written with 16 digits. */
    public static final double ROUND_OFF = 1e-15;

    /** A cell that is thinner than this, for its length, has no area or volume. */
    public static final double THINNEST = 1e-13;

    /** Powers of lengths must neither overflow nor vanish. */
    public static final double LARGEST = 1e50;

    /** Places are the same if they differ by less than this part of the smallest length nearby. */
    public static final double NEAR = 1e-4;

    /** How far a hanging node may be from an edge or a face, for its length, if the fine cells share its corners. */
    public static final double BULGE = 0.05;

    /** Of a polygon. The test for crossing edges takes a time that grows with the square of this number. */
    public static final int MOST_VERTICES = 1000;

    private Tolerances() {}
}
