package org.fvgrad.grids.internal.support;

import java.util.Arrays;

/** Rows of any lengths in two flat arrays: row r is {@code items[start[r]]} to {@code items[start[r + 1] - 1]}. */
public final class IntRows {
    public final int[] start;
    public final int[] items;

    public IntRows(int[] start, int[] items) {
        this.start = start;
        this.items = items;
    }

    /** Rows that each have so many items. */
    public static IntRows even(int width, int[] items) {
        int[] start = new int[items.length / width + 1];
        Arrays.setAll(start, row -> width * row);
        return new IntRows(start, items);
    }

    /** Replaces each item by its new number. */
    public static void rename(int[] items, int[] newNumbers) {
        Parallel.forRange(items.length, (from, to) -> {
            for (int at = from; at < to; at++) {
                items[at] = newNumbers[items[at]];
            }
        });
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

    /** The item after this one, if the row is a ring. */
    public int next(int row, int index) {
        return get(row, index + 1 == size(row) ? 0 : index + 1);
    }

    /** Where a row has the item, or -1. */
    public int indexOf(int row, int item) {
        for (int at = start[row]; at < start[row + 1]; at++) {
            if (items[at] == item) {
                return at - start[row];
            }
        }
        return -1;
    }

    /** Turns a ring round in place, and keeps its first item. */
    public void reverse(int row) {
        for (int low = start[row] + 1, high = start[row + 1] - 1; low < high; low++, high--) {
            int item = items[low];
            items[low] = items[high];
            items[high] = item;
        }
    }

    public int[] row(int row) {
        return Arrays.copyOfRange(items, start[row], start[row + 1]);
    }

    /** For each item from 0 to {@code count - 1}, the rows that have it, ascending. */
    public IntRows transposed(int count) {
        int[] first = new int[count + 1];
        Parallel.inOrder(items.length, (from, to) -> {
            for (int at = from; at < to; at++) {
                first[items[at]]++;
            }
        });
        accumulate(first);
        int[] owners = new int[items.length];
        Parallel.inOrder(rows(), (done, end) -> {
            for (int row = rows() - 1 - done, last = rows() - end; row >= last; row--) {
                for (int at = start[row], stop = start[row + 1]; at < stop; at++) {
                    owners[--first[items[at]]] = row;
                }
            }
        });
        return new IntRows(first, owners);
    }

    /** Adds to each count those before it. */
    public static void accumulate(int[] counts) {
        Parallel.inOrder(counts.length, (from, to) -> {
            int sum = from == 0 ? 0 : counts[from - 1];
            for (int i = from; i < to; i++) {
                sum += counts[i];
                counts[i] = sum;
            }
        });
    }

    /** Some of the rows, in another order. */
    public IntRows select(int[] rows) {
        int[] first = new int[rows.length + 1];
        Parallel.forRange(rows.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                first[row + 1] = size(rows[row]);
            }
        });
        accumulate(first);
        int[] chosen = new int[first[rows.length]];
        Parallel.forRange(rows.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                int shift = start[rows[row]] - first[row];
                for (int at = first[row]; at < first[row + 1]; at++) {
                    chosen[at] = items[at + shift];
                }
            }
        });
        return new IntRows(first, chosen);
    }
}
