package org.fvgrad.grids;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A named part of a mesh: a boundary, whose members are boundary faces, or a region, whose members are cells. */
public final class MeshGroup {
    /** The name of the boundary that holds the faces that no other boundary does. */
    public static final String UNTAGGED = "(untagged)";

    private final String name;
    private final OptionalInt number;
    private final int[] members;

    MeshGroup(String name, OptionalInt number, IntStream members) {
        this.name = name;
        this.number = number;
        int[] sorted = members.toArray();
        Arrays.sort(sorted);
        this.members = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .map(i -> sorted[i])
                .toArray();
    }

    /** The name; for a group that its file only numbers, that number. */
    public String name() {
        return name;
    }

    /** The number that the mesh file gives the group, if any. */
    public OptionalInt number() {
        return number;
    }

    /** How many members there are. */
    public int size() {
        return members.length;
    }

    /** The members, in ascending order. */
    public IntStream members() {
        return Arrays.stream(members);
    }

    /** Whether this boundary face or cell is a member. */
    public boolean contains(int member) {
        return Arrays.binarySearch(members, member) >= 0;
    }

    @Override
    public String toString() {
        return name;
    }
}
