package org.fvgrad.grids.internal.support;

import java.util.Arrays;

/** A growing list of {@code double}s, with no object for each. */
public final class DoubleList {
    private double[] items;
    private int size;

    public DoubleList() {
        this(0);
    }

    public DoubleList(int capacity) {
        items = new double[capacity];
    }

    public void add(double item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, (int) Math.min(Integer.MAX_VALUE, size + size / 2L + 8));
        }
        items[size++] = item;
    }

    /** Adds every {@code stride}-th of some values, from {@code first} up to {@code end}. */
    public void addEvery(int stride, double[] values, int first, int end) {
        int count = (end - first + stride - 1) / stride;
        if (count > items.length - size) {
            items = Arrays.copyOf(items, (int) Math.min(Integer.MAX_VALUE, size + Math.max(size / 2L, count)));
        }
        double[] into = items;
        for (int i = 0, at = size; i < count; i++) {
            into[at + i] = values[first + stride * i];
        }
        size += count;
    }

    public double get(int index) {
        return items[index];
    }

    public int size() {
        return size;
    }

    /** The items, for a list that has served its turn: changes to either show in the other. */
    public double[] shared() {
        items = size == items.length ? items : toArray();
        return items;
    }

    public double[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
