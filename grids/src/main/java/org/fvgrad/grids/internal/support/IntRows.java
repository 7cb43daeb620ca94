package org.fvgrad.grids.internal.support;

/** Rows of any lengths in two flat arrays: row r is {@code items[start[r]]} to {@code items[start[r + 1] - 1]}. */
public final class IntRows {
    public final int[] start;
    public final int[] items;

    public IntRows(int[] start, int[] items) {
        this.start = start;
        this.items = items;
    }

    public int rows() {
        return start.length - 1;
    }

    public int size(int row) {
        return start[row + 1] - start[row];
    }

    public int get(int row, int index) {
        return items[start[row] + index];
    }
}
