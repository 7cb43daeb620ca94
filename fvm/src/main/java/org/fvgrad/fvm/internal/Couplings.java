package org.fvgrad.fvm.internal;

/**
 * A list of matrix entries, and the one loop that a multigrid cycle spends its time in. A flat list has no rows of
 * uneven length for the processor to mispredict, and a preconditioner needs no more than single precision.
 */
final class Couplings {
    private final int[] row;
    private final int[] column;
    private final float[] weight;

    Couplings(int size) {
        row = new int[size];
        column = new int[size];
        weight = new float[size];
    }

    /** The entries of some rows of a matrix. */
    static Couplings of(SparseRows matrix, int from, int to) {
        int first = matrix.start[from];
        Couplings list = new Couplings(matrix.start[to] - first);
        for (int i = from; i < to; i++) {
            for (int entry = matrix.start[i]; entry < matrix.start[i + 1]; entry++) {
                list.set(entry - first, i, matrix.column[entry], matrix.value[entry]);
            }
        }
        return list;
    }

    void set(int index, int i, int j, double value) {
        row[index] = i;
        column[index] = j;
        weight[index] = (float) value;
    }

    /** Turns a matrix between plain residuals into one between residuals that have these weights. */
    void rescale(double[] rowWeights, double[] columnWeights) {
        for (int k = 0; k < weight.length; k++) {
            weight[k] = (float) (weight[k] * (rowWeights[row[k]] / columnWeights[column[k]]));
        }
    }

    /** y += W x, entry by entry in order. With y and x the same array, that is a triangular solve. */
    void addTo(double[] y, double[] x) {
        for (int k = 0; k < weight.length; k++) {
            y[row[k]] += weight[k] * x[column[k]];
        }
    }
}
