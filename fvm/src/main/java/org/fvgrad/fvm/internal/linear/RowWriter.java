package org.fvgrad.fvm.internal.linear;

import java.util.Arrays;
import org.fvgrad.grids.internal.support.Parallel;

/** Writes consecutive rows of a sparse matrix whose size is not known beforehand. Entries in one column add up. */
public final class RowWriter {
    private int[] column;
    private double[] value;

    /** The entries of the open row run from {@code rowStart} up to {@code size}. */
    private int rowStart;

    private int size;

    /** For each column, one more than the last entry that was written in it. */
    private final int[] place;

    private final int[] rowEnds;
    private int row;

    /** Adds the entries of a row. */
    public interface Rows {
        void write(RowWriter writer, int row);
    }

    private RowWriter(int columns, int[] rowEnds, int firstRow, int capacity) {
        place = new int[columns];
        this.rowEnds = rowEnds;
        row = firstRow;
        column = new int[capacity];
        value = new double[capacity];
    }

    /** Builds a matrix in parallel. No row depends on how the rows are shared out. */
    public static SparseRows build(int rows, int columns, int expectedPerRow, Rows source) {
        int parts = Math.min(Parallel.threads(), Parallel.chunks(rows));
        int[] start = new int[rows + 1];
        RowWriter[] writers = new RowWriter[parts];
        Parallel.forEach(parts, part -> {
            int from = (int) ((long) rows * part / parts);
            int to = (int) ((long) rows * (part + 1) / parts);
            writers[part] = new RowWriter(columns, start, from, expectedPerRow * (to - from) + 16);
            Parallel.inOrder(to - from, (first, end) -> writers[part].write(source, end - first));
        });
        int[] offsets = new int[parts + 1];
        for (int part = 0; part < parts; part++) {
            offsets[part + 1] = offsets[part] + writers[part].size;
        }
        int[] column = new int[offsets[parts]];
        double[] value = new double[offsets[parts]];
        Parallel.forEach(parts, part -> {
            RowWriter writer = writers[part];
            System.arraycopy(writer.column, 0, column, offsets[part], writer.size);
            System.arraycopy(writer.value, 0, value, offsets[part], writer.size);
            for (int row = (int) ((long) rows * part / parts); row < writer.row; row++) {
                start[row + 1] += offsets[part];
            }
        });
        return new SparseRows(columns, start, column, value);
    }

    private void write(Rows source, int count) {
        for (int i = 0; i < count; i++) {
            source.write(this, row);
            rowStart = size;
            rowEnds[++row] = size;
        }
    }

    public void add(int target, double amount) {
        int entry = place[target] - 1;
        if (entry >= rowStart) {
            value[entry] += amount;
            return;
        }
        if (size == column.length) {
            column = Arrays.copyOf(column, size + size / 2);
            value = Arrays.copyOf(value, column.length);
        }
        column[size] = target;
        value[size] = amount;
        place[target] = ++size;
    }
}
