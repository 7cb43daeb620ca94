package org.fvgrad.fvm.internal.factor;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.fvgrad.fvm.internal.linear.MatrixEntries;

/**
 * Some or all rows of a matrix, in a given order. They are assembled a batch at a time, since the whole
 * matrix of a wide stencil would be larger than its incomplete factors.
 */
final class OrderedRows {
    /** Each batch takes a pass over all faces, so their number is fixed. */
    private static final int BATCHES = 12;

    private static final int SMALLEST_BATCH = 1 << 13;

    private final Function<IntPredicate, MatrixEntries> matrix;
    /** The place of each unknown in the order; beyond its end if it has none. */
    private final int[] rank;

    private final int rows;

    /** For each row of the batch, a hash table from one more than the column to the entry. */
    private final int[][] keys;

    private final double[][] values;
    private final int[] sizes;
    private int first;
    private int end;

    /**
     * @param matrix lists the entries of some rows
     * @param size the number of all its rows
     */
    OrderedRows(Function<IntPredicate, MatrixEntries> matrix, int size, int[] order) {
        this.matrix = matrix;
        rows = order.length;
        rank = new int[size];
        Arrays.fill(rank, rows);
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
        }
        int batch = Math.min(order.length, Math.max(SMALLEST_BATCH, size / BATCHES + 1));
        keys = new int[batch][16];
        values = new double[batch][16];
        sizes = new int[batch];
    }

    int rank(int point) {
        return rank[point];
    }

    /** Hands over the entries of a row of the order, each column once and by its own number. Rows are to be asked for in turn. */
    void list(int row, MatrixEntries.Sink sink) {
        if (row == end) {
            first = row;
            end = Math.min(rows, first + keys.length);
            matrix.apply(point -> rank[point] >= first && rank[point] < end).listTo(this::add);
        }
        int[] key = keys[row - first];
        for (int slot = 0; slot < key.length; slot++) {
            if (key[slot] != 0) {
                sink.add(row, key[slot] - 1, values[row - first][slot]);
                key[slot] = 0;
            }
        }
        sizes[row - first] = 0;
    }

    private void add(int point, int column, double value) {
        int row = rank[point] - first;
        int[] key = keys[row];
        int mask = key.length - 1;
        int slot = ((column * 0x9E3779B9) >>> 12) & mask;
        while (key[slot] != column + 1) {
            if (key[slot] == 0) {
                key[slot] = column + 1;
                values[row][slot] = value;
                if (4 * ++sizes[row] > 3 * key.length) {
                    grow(point, row);
                }
                return;
            }
            slot = (slot + 1) & mask;
        }
        values[row][slot] += value;
    }

    private void grow(int point, int row) {
        int[] key = keys[row];
        double[] value = values[row];
        keys[row] = new int[2 * key.length];
        values[row] = new double[2 * key.length];
        sizes[row] = 0;
        for (int slot = 0; slot < key.length; slot++) {
            if (key[slot] != 0) {
                add(point, key[slot] - 1, value[slot]);
            }
        }
    }
}
