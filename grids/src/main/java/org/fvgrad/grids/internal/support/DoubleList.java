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

    public double get(int index) {
        return items[index];
    }

    public int size() {
        return size;
    }

    public double[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
