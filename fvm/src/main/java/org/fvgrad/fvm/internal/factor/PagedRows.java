package org.fvgrad.fvm.internal.factor;

import java.util.Arrays;

/** Sparse rows. They are kept in pages, so that growing never copies them. */
final class PagedRows {
    private static final int PAGE = 1 << 15;

    /** Row i lies on page {@code page[i]}, from {@code from[i]} up to {@code to[i]}. */
    private final int[] page;

    private final int[] from;
    private final int[] to;
    private int[][] columns = {new int[0]};
    private double[][] values = {new double[0]};
    private int used;
    private long entries;

    PagedRows(int rows) {
        page = new int[rows];
        from = new int[rows];
        to = new int[rows];
    }

    long entries() {
        return entries;
    }

    /** Sets a row to a multiple of these entries, and empties their list. */
    void set(int row, EntryList list, double factor) {
        int count = list.size;
        list.size = 0;
        int last = columns.length - 1;
        if (used + count > columns[last].length) {
            last++;
            columns = Arrays.copyOf(columns, last + 1);
            values = Arrays.copyOf(values, last + 1);
            columns[last] = new int[(int) Math.max(count, Math.min(PAGE, entries + page.length))];
            values[last] = new double[columns[last].length];
            used = 0;
        }
        page[row] = last;
        from[row] = used;
        for (int i = 0; i < count; i++) {
            columns[last][used] = list.columns[i];
            values[last][used++] = factor * list.values[i];
        }
        to[row] = used;
        entries += count;
    }

    double times(int row, double[] x) {
        int[] column = columns[page[row]];
        double[] value = values[page[row]];
        int end = to[row];
        double sum = 0;
        for (int entry = from[row]; entry < end; entry++) {
            sum += value[entry] * x[column[entry]];
        }
        return sum;
    }

    void addTo(WorkingRow target, int row, double factor) {
        target.add(factor, columns[page[row]], values[page[row]], from[row], to[row]);
    }
}
