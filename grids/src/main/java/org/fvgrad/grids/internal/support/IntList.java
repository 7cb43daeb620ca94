package org.fvgrad.grids.internal.support;

import java.util.Arrays;

/** A growing list of {@code int}s, with no object for each. */
public final class IntList {
    private int[] items;
    private int size;

    public IntList() {
        this(0);
    }

    public IntList(int capacity) {
        items = new int[capacity];
    }

    public static IntList of(int... items) {
        IntList list = new IntList(items.length);
        list.addAll(items);
        return list;
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, (int) Math.min(Integer.MAX_VALUE, size + size / 2L + 8));
        }
        items[size++] = item;
    }

    public int get(int index) {
        return items[index];
    }

    public int size() {
        return size;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    public void addAll(int[] more) {
        for (int item : more) {
            add(item);
        }
    }

    /** Replaces the items by those of another list, which is left empty. */
    public void takeOver(IntList other) {
        items = other.items;
        size = other.size;
        other.items = new int[0];
        other.size = 0;
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public int last() {
        return items[size - 1];
    }

    /** Drops the items from this index on. */
    public void truncate(int newSize) {
        size = newSize;
    }
}
