package org.fvgrad.fvm.internal.linear;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Parallel;

/** Writes consecutive rows of a sparse matrix whose size is not known beforehand. Entries in one column add up. */
public final class RowWriter {
    /** The rows that a thread takes at a time. Few, since a coarse level has few rows, and each is much work. */
    private static final int SLICE = 1024;

    private int[] column = new int[SLICE];
    private double[] value = new double[SLICE];
    /** The entries of the open row run from {@code rowStart} up to {@code size}. */
    private int rowStart;

    private int size;
    /** The entries of this writer's earlier slices. */
    private int passed;
    /** For each column, one more than the last entry that was written in it, counting those that have passed. */
    private final int[] place;

    /** Adds the entries of a row. */
    public interface Rows {
        void write(RowWriter writer, int row);
    }

    private RowWriter(int columns) {
        place = new int[columns];
    }

    /** Builds a matrix in parallel. No row depends on how the rows are shared out. */
    public static SparseRows build(int rows, int columns, Rows source) {
        int slices = (rows + SLICE - 1) / SLICE;
        int[] start = new int[rows + 1];
        int[][] columnsOf = new int[slices][];
        double[][] valuesOf = new double[slices][];
        AtomicInteger next = new AtomicInteger();
        Parallel.forEach(Math.min(Parallel.threads(), slices), thread -> {
            RowWriter writer = new RowWriter(columns);
            for (int slice = next.getAndIncrement(); slice < slices; slice = next.getAndIncrement()) {
                writer.write(source, slice * SLICE, Math.min(rows, (slice + 1) * SLICE), start);
                columnsOf[slice] = Arrays.copyOf(writer.column, writer.size);
                valuesOf[slice] = Arrays.copyOf(writer.value, writer.size);
            }
        });
        IntRows.accumulate(start);
        int[] column = new int[start[rows]];
        double[] value = new double[column.length];
        Parallel.forEach(slices, slice -> {
            System.arraycopy(columnsOf[slice], 0, column, start[slice * SLICE], columnsOf[slice].length);
            System.arraycopy(valuesOf[slice], 0, value, start[slice * SLICE], valuesOf[slice].length);
        });
        return new SparseRows(columns, start, column, value);
    }

    private void write(Rows source, int from, int to, int[] lengths) {
        passed += size;
        size = 0;
        for (int row = from; row < to; row++) {
            rowStart = size;
            source.write(this, row);
            lengths[row + 1] = size - rowStart;
        }
    }

    public void add(int target, double amount) {
        int entry = place[target] - 1 - passed;
        if (entry >= rowStart) {
            value[entry] += amount;
        } else {
            append(target, amount);
        }
    }

    /** Adds a multiple of a row of A B, where B is in compressed rows of single precision. */
    public void addProduct(double factor, SparseRows a, int row, int[] start, int[] targets, float[] weights) {
        int[] places = place;
        int shift = passed + 1;
        int first = rowStart;
        for (int i = a.start[row], last = a.start[row + 1]; i < last; i++) {
            double product = factor * a.value[i];
            int other = a.column[i];
            for (int k = start[other], end = start[other + 1]; k < end; k++) {
                int entry = places[targets[k]] - shift;
                if (entry >= first) {
                    value[entry] += product * weights[k];
                } else {
                    append(targets[k], product * weights[k]);
                }
            }
        }
    }

    private void append(int target, double amount) {
        if (size == column.length) {
            column = Arrays.copyOf(column, 2 * size);
            value = Arrays.copyOf(value, 2 * size);
        }
        column[size] = target;
        value[size++] = amount;
        place[target] = passed + size;
    }

    /** Whether the open row has an entry in this column. */
    public boolean has(int target) {
        return place[target] - passed > rowStart;
    }

    /** The sum of the open row. */
    public double sum() {
        double sum = 0;
        for (int entry = rowStart; entry < size; entry++) {
            sum += value[entry];
        }
        return sum;
    }

    /** Multiplies the open row. */
    public void scale(double factor) {
        for (int entry = rowStart; entry < size; entry++) {
            value[entry] *= factor;
        }
    }
}
