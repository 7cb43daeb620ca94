package org.fvgrad.fvm.internal.multigrid;

/**
 * Some entries of a matrix W, in a flat list: that has no rows of uneven length for the processor to mispredict. The list
 * is filled from one end or the other, row by row.
 */
interface Couplings {
    /** Sets the entries of a row at a place of the list, and takes {@link #places} places. */
    void set(int place, int row, int[] columns, double[] weights, int count);

    /** The places that a row of so many entries takes. */
    int places(int count);

    /** y += W x, in the order of the list. With y and x the same array, that is a triangular solve. */
    void addTo(double[] y, double[] x);
}
