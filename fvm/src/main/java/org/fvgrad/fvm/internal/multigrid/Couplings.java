package org.fvgrad.fvm.internal.multigrid;

/**
 * A list of matrix entries, and the one loop that a multigrid cycle spends its time in. A flat list has no rows of
 * uneven length for the processor to mispredict, and a preconditioner needs no more than single precision.
 */
final class Couplings {
    final int[] column;
    final float[] weight;
    private final int[] row;

    Couplings(int size) {
        row = new int[size];
        column = new int[size];
        weight = new float[size];
    }

    void set(int index, int i, int j, double value) {
        row[index] = i;
        column[index] = j;
        weight[index] = (float) value;
    }

    void addTo(double[] y, double[] x) {
        addTo(y, x, 0, weight.length);
    }

    /** y += W x, entry by entry in order. With y and x the same array, that is a triangular solve. */
    void addTo(double[] y, double[] x, int from, int to) {
        for (int k = from; k < to; k++) {
            y[row[k]] += weight[k] * x[column[k]];
        }
    }
}
