package org.fvgrad.fvm.internal.factor;

import java.util.Arrays;

/** The entries of one sparse row, while it is being made. */
final class EntryList {
    int[] columns = new int[64];
    double[] values = new double[64];
    int size;

    void add(int column, double value) {
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        columns[size] = column;
        values[size++] = value;
    }
}
