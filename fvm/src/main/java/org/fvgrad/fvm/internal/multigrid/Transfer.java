package org.fvgrad.fvm.internal.multigrid;

import java.util.Arrays;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/** A matrix between two levels, in rows. The Galerkin product and the cycle read the same entries. */
final class Transfer {
    /** Rounding to single precision moves a sum of 1 by less than this. */
    private static final double ROUNDING = 0x1p-23;

    final int columns;

    /** The entries of row i run from {@code start[i]} up to {@code start[i + 1]}. */
    final int[] start;

    final int[] column;
    final float[] weight;

    /** The weights in double precision, where that is kept. */
    private double @Nullable [] precise;

    /** Makes room for the entries. It takes over {@code lengths}, which holds that of row i at i + 1. */
    private Transfer(int columns, int[] lengths) {
        this.columns = columns;
        start = lengths;
        IntRows.accumulate(start);
        column = new int[start[rows()]];
        weight = new float[column.length];
    }

    /** The same matrix in single precision, which takes its other arrays over. */
    Transfer(SparseRows matrix) {
        columns = matrix.columns;
        start = matrix.start;
        column = matrix.column;
        weight = new float[column.length];
        Parallel.forRange(weight.length, (from, to) -> {
            for (int entry = from; entry < to; entry++) {
                weight[entry] = (float) matrix.value[entry];
            }
        });
    }

    int rows() {
        return start.length - 1;
    }

    /**
     * Rounds the weights of an interpolation so that each row's sum is exact. One that should be 1 then is: else a conductor
     * 1e12 times better than its surroundings could not change its level without costing more than they do.
     */
    void makeSumsExact() {
        Parallel.forRange(rows(), (from, to) -> {
            for (int row = from; row < to; row++) {
                double sum = 0;
                for (int entry = start[row]; entry < start[row + 1]; entry++) {
                    sum += weight[entry];
                }
                if (Math.abs(sum - 1) < ROUNDING) {
                    float rest = 1;
                    for (int entry = start[row] + 1; entry < start[row + 1]; entry++) {
                        weight[entry] = weight[entry] + 1 - 1;
                        rest -= weight[entry];
                    }
                    weight[start[row]] = rest;
                }
            }
        });
    }

    Transfer transpose() {
        int[] lengths = new int[columns + 1];
        Parallel.inOrder(column.length, (from, to) -> {
            for (int entry = from; entry < to; entry++) {
                lengths[column[entry] + 1]++;
            }
        });
        Transfer transposed = new Transfer(rows(), lengths);
        int[] next = Arrays.copyOf(transposed.start, columns);
        Parallel.inOrder(rows(), (from, to) -> {
            for (int row = from; row < to; row++) {
                for (int entry = start[row]; entry < start[row + 1]; entry++) {
                    int at = next[column[entry]]++;
                    transposed.column[at] = row;
                    transposed.weight[at] = weight[entry];
                }
            }
        });
        return transposed;
    }

    /** Turns a matrix between plain residuals into one between residuals that have these weights. */
    void rescale(double[] rowWeights, double[] columnWeights, boolean keepsDoubles) {
        double[] doubles = keepsDoubles ? new double[weight.length] : null;
        Parallel.forRange(rows(), (from, to) -> {
            for (int row = from; row < to; row++) {
                for (int entry = start[row]; entry < start[row + 1]; entry++) {
                    double scaled = weight[entry] * (rowWeights[row] / columnWeights[column[entry]]);
                    weight[entry] = (float) scaled;
                    if (doubles != null) {
                        doubles[entry] = scaled;
                    }
                }
            }
        });
        precise = doubles;
    }

    /** Sets y = base + W x over some rows. */
    void multiply(double[] y, double @Nullable [] base, double[] x, int from, int to) {
        double[] doubles = precise;
        int[] columnOf = column;
        float[] singles = weight;
        for (int row = from, entry = start[from]; row < to; row++) {
            double sum = base == null ? 0 : base[row];
            int end = start[row + 1];
            for (; doubles != null && entry < end; entry++) {
                sum += doubles[entry] * x[columnOf[entry]];
            }
            for (; entry < end; entry++) {
                sum += singles[entry] * x[columnOf[entry]];
            }
            y[row] = sum;
        }
    }
}
