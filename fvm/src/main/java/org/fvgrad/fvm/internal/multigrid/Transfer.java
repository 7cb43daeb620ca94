package org.fvgrad.fvm.internal.multigrid;

import java.util.Arrays;
import org.fvgrad.grids.internal.support.Parallel;

/** A matrix between two levels, in rows. The Galerkin product and the cycle read the same entries. */
final class Transfer {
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

    int rows() {
        return start.length - 1;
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
                    entries.weight[entry] = (float) (entries.weight[entry] * factor);
                }
            }
        });
    }

    /** y += W x over some rows. */
    void addTo(double[] y, double[] x, int from, int to) {
        entries.addTo(y, x, start[from], start[to]);
    }
}
