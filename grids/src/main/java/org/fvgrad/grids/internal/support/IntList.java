package org.fvgrad.grids.internal.support;

import java.nio.IntBuffer;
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
        int at = extend(more.length);
        System.arraycopy(more, 0, items, at, more.length);
    }

    /** Adds what remains in a buffer. */
    public void addAll(IntBuffer more) {
        int at = extend(more.remaining());
        more.get(items, at, more.remaining());
    }

    private int extend(int count) {
        if (count > items.length - size) {
            reserve(Math.max(count, size / 2));
        }
        size += count;
        return size - count;
    }

    /** Makes room for so many further items. */
    public void reserve(int count) {
        if (count > items.length - size) {
            items = Arrays.copyOf(items, (int) Math.min(Integer.MAX_VALUE, (long) size + count));
        }
    }

    /** The items, for a list that has served its turn: changes to either show in the other. */
    public int[] shared() {
        items = size == items.length ? items : toArray();
        return items;
    }

    /** A list that takes the array over. */
    public static IntList around(int[] items) {
        IntList list = new IntList();
        list.items = items;
        list.size = items.length;
        return list;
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
