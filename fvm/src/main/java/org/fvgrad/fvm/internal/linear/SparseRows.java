package org.fvgrad.fvm.internal.linear;

import org.fvgrad.grids.internal.support.Parallel;

/** A matrix in compressed rows. The rows of a square one start with their diagonal; the rest is in any order. */
public final class SparseRows {
    public final int columns;

    /** The entries of row i run from {@code start[i]} up to {@code start[i + 1]}. */
    public final int[] start;

    public final int[] column;
    public final double[] value;

    /** Takes the arrays over, without copying them. */
    public SparseRows(int columns, int[] start, int[] column, double[] value) {
        this.columns = columns;
        this.start = start;
        this.column = column;
        this.value = value;
    }

    public int rows() {
        return start.length - 1;
    }

    /** The entry at a place, or 0 if there is none. */
    public double entry(int row, int target) {
        for (int entry = start[row]; entry < start[row + 1]; entry++) {
            if (column[entry] == target) {
                return value[entry];
            }
        }
        return 0;
    }

    public LinearOperator asOperator() {
        return new LinearOperator(rows()) {
            @Override
            public void apply(double[] x, double[] product) {
                Parallel.forRange(rows(), (from, to) -> multiply(x, product, from, to));
            }
        };
    }

    private void multiply(double[] x, double[] product, int from, int to) {
        for (int row = from; row < to; row++) {
            double sum = 0;
            for (int entry = start[row]; entry < start[row + 1]; entry++) {
                sum += value[entry] * x[column[entry]];
            }
            product[row] = sum;
        }
    }
}
