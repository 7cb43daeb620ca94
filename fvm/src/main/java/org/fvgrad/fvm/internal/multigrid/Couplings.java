package org.fvgrad.fvm.internal.multigrid;

import org.jspecify.annotations.Nullable;

/**
 * A list of matrix entries, and the one loop that a multigrid cycle spends its time in. A flat list has no rows of
 * uneven length for the processor to mispredict, and a preconditioner mostly needs no more than single precision.
 */
final class Couplings {
    final int[] column;
    final float[] weight;
    private final int[] row;

    /** The weights in double precision, where that is kept. */
    private double @Nullable [] precise;

    Couplings(int size) {
        row = new int[size];
        column = new int[size];
        weight = new float[size];
    }

    /** Keeps in double precision too the weights that are set from now on, which must be all. */
    void keepDoubles() {
        precise = new double[weight.length];
    }

    void set(int index, int i, int j, double value) {
        if (precise != null) {
            precise[index] = value;
        }
        row[index] = i;
        column[index] = j;
        weight[index] = (float) value;
    }

    void addTo(double[] y, double[] x) {
        addTo(y, x, 0, weight.length);
    }

    /** y += W x, entry by entry in order. With y and x the same array, that is a triangular solve. */
    void addTo(double[] y, double[] x, int from, int to) {
        double[] doubles = precise;
        if (doubles != null) {
            for (int k = from; k < to; k++) {
                y[row[k]] += doubles[k] * x[column[k]];
            }
            return;
        }
        for (int k = from; k < to; k++) {
            y[row[k]] += weight[k] * x[column[k]];
        }
    }
}
