package org.fvgrad.fvm.internal.multigrid;

import java.util.Arrays;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.grids.internal.support.Parallel;

/** A matrix between two levels, in rows. The Galerkin product and the cycle read the same entries. */
final class Transfer {
    /** Rounding to single precision moves a sum of 1 by less than this. */
    private static final double ROUNDING = 0x1p-23;

    final int columns;

    /** The entries of row i run from {@code start[i]} up to {@code start[i + 1]}. */
    final int[] start;

    final Couplings entries;

    /** Makes room for the entries. It takes over {@code lengths}, which holds that of row i at i + 1. */
    Transfer(int columns, int[] lengths) {
        this.columns = columns;
        start = lengths;
        for (int row = 1; row < start.length; row++) {
            start[row] += start[row - 1];
        }
        entries = new Couplings(start[rows()]);
    }

    /** The same matrix, in single precision.  */
    static Transfer of(SparseRows matrix) {
        int[] lengths = new int[matrix.rows() + 1];
        for (int row = 0; row < matrix.rows(); row++) {
            lengths[row + 1] = matrix.start[row + 1] - matrix.start[row];
        }
        Transfer transfer = new Transfer(matrix.columns, lengths);
        Parallel.forRange(matrix.rows(), (from, to) -> {
            for (int row = from; row < to; row++) {
                for (int entry = matrix.start[row]; entry < matrix.start[row + 1]; entry++) {
                    transfer.entries.set(entry, row, matrix.column[entry], matrix.value[entry]);
                }
            }
        });
        return transfer;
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
                    sum += entries.weight[entry];
                }
                if (Math.abs(sum - 1) < ROUNDING) {
                    float rest = 1;
                    for (int entry = start[row] + 1; entry < start[row + 1]; entry++) {
                        entries.weight[entry] = entries.weight[entry] + 1 - 1;
                        rest -= entries.weight[entry];
                    }
                    entries.weight[start[row]] = rest;
                }
            }
        });
    }

    Transfer transpose() {
        int[] lengths = new int[columns + 1];
        Parallel.inOrder(entries.column.length, (from, to) -> {
            for (int entry = from; entry < to; entry++) {
                lengths[entries.column[entry] + 1]++;
            }
        });
        Transfer transposed = new Transfer(rows(), lengths);
        int[] next = Arrays.copyOf(transposed.start, columns);
        Parallel.inOrder(rows(), (from, to) -> {
            for (int row = from; row < to; row++) {
                for (int entry = start[row]; entry < start[row + 1]; entry++) {
                    int column = entries.column[entry];
                    transposed.entries.set(next[column]++, column, row, entries.weight[entry]);
                }
            }
        });
        return transposed;
    }

    /** Turns a matrix between plain residuals into one between residuals that have these weights. */
    void rescale(double[] rowWeights, double[] columnWeights) {
        Parallel.forRange(rows(), (from, to) -> {
            for (int row = from; row < to; row++) {
                for (int entry = start[row]; entry < start[row + 1]; entry++) {
                    double factor = rowWeights[row] / columnWeights[entries.column[entry]];
                    entries.set(entry, row, entries.column[entry], entries.weight[entry] * factor);
                }
            }
        });
    }

    /** y += W x over some rows. */
    void addTo(double[] y, double[] x, int from, int to) {
        entries.addTo(y, x, start[from], start[to]);
    }
}
