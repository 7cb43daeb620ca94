package org.fvgrad.gradients.internal.stencil;

/** Distinct points, or nodes, in the order in which they came. Adding and clearing take constant time. */
public final class PointSet {
    private int[] points = new int[32];
    private int size;

    /** A hash table of places in the list. An entry counts only if its point's {@link #slots} entry leads back to it. */
    private int[] table = new int[8 * points.length];

    private int[] slots = new int[points.length];

    public int size() {
        return size;
    }

    public int get(int index) {
        return points[index];
    }

    public void clear() {
        size = 0;
    }

    /** The place of a point, which is added if it is new. */
    public int add(int point) {
        int[] places = table;
        int mask = places.length - 1;
        int slot = ((point * 0x9E3779B9) >>> 8) & mask;
        for (int index = places[slot]; index < size && slots[index] == slot; index = places[slot]) {
            if (points[index] == point) {
                return index;
            }
            slot = (slot + 1) & mask;
        }
        places[slot] = size;
        slots[size] = slot;
        points[size++] = point;
        if (size == points.length) {
            grow();
        }
        return size - 1;
    }

    private void grow() {
        int[] kept = points;
        points = new int[2 * size];
        slots = new int[points.length];
        table = new int[8 * points.length];
        size = 0;
        for (int point : kept) {
            add(point);
        }
    }
}
