package org.fvgrad.grids;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.mesh.RawMesh;

/** A named part of a mesh: a boundary of boundary faces, a region of cells, or an interior curve or surface of sides. */
public final class MeshGroup {
    /** The name of the boundary that holds the faces that no other boundary does. */
    public static final String UNTAGGED = "(untagged)";

    private final String name;
    private final OptionalInt number;
    private final int[] members;

    private MeshGroup(RawMesh.Group group) {
        name = group.name();
        number = group.number();
        int[] sorted = group.items().toArray();
        Arrays.sort(sorted);
        members = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .map(i -> sorted[i])
                .toArray();
    }

    /** Those of the groups that have members. */
    static List<MeshGroup> of(List<RawMesh.Group> groups) {
        return groups.stream()
                .filter(group -> group.items().size() > 0)
                .map(MeshGroup::new)
                .toList();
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

    /** Whether this boundary face, cell or side is a member. */
    public boolean contains(int member) {
        return Arrays.binarySearch(members, member) >= 0;
    }

    @Override
    public String toString() {
        return name;
    }
}
