package org.fvgrad.fvm.internal.factor;

/** The row that is being eliminated, spread out over a long array. It gives up its entries from left to right. */
final class WorkingRow {
    private final double[] value;

    /** A bit for each column that has an entry, and a bit for each word of those that is not 0. */
    private final long[] present;

    private final long[] summary;

    /** No entry lies to the left of this column. */
    private int leftmost;

    private int size;

    WorkingRow(int columns) {
        value = new double[columns];
        present = new long[columns / Long.SIZE + 1];
        summary = new long[present.length / Long.SIZE + 1];
        leftmost = columns;
    }

    void add(int column, double amount) {
        if ((present[column >> 6] & 1L << column) == 0) {
            present[column >> 6] |= 1L << column;
            summary[column >> 12] |= 1L << (column >> 6);
            leftmost = size++ == 0 ? column : Math.min(leftmost, column);
        }
        value[column] += amount;
    }

    void add(double factor, int[] columns, double[] amounts, int from, int to) {
        double[] sums = value;
        for (int entry = from; entry < to; entry++) {
            int column = columns[entry];
            double old = sums[column];
            if (old == 0) {
                add(column, 0);
            }
            sums[column] = old + factor * amounts[entry];
        }
    }

    /** The first column that has an entry; beyond all columns if none has. */
    int first() {
        if (size == 0) {
            return value.length;
        }
        int word = leftmost >> 6;
        if (present[word] == 0) {
            int group = word >> 6;
            while (summary[group] == 0) {
                group++;
            }
            word = (group << 6) + Long.numberOfTrailingZeros(summary[group]);
        }
        leftmost = (word << 6) + Long.numberOfTrailingZeros(present[word]);
        return leftmost;
    }

    /** Takes out the entry of a column that has one. */
    double remove(int column) {
        present[column >> 6] &= ~(1L << column);
        if (present[column >> 6] == 0) {
            summary[column >> 12] &= ~(1L << (column >> 6));
        }
        size--;
        double entry = value[column];
        value[column] = 0;
        return entry;
    }
}
