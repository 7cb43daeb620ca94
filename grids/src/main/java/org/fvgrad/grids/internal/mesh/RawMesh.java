package org.fvgrad.grids.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.internal.support.IntList;

/** A mesh as arrays, a file or a generator give it: neither checked nor mended. */
public abstract class RawMesh {
    protected final MeshSource source;
    private final Map<String, Group> boundaries = new LinkedHashMap<>();
    private final Map<String, Group> regions = new LinkedHashMap<>();

    /** A boundary or a region. The items of a region are cells; those of a boundary describe its faces. */
    public record Group(String name, OptionalInt number, IntList items) {
        public Group(String name, int... items) {
            this(name, OptionalInt.empty(), IntList.of(items));
        }
    }

    /** The sound mesh. The items of its boundaries are boundary faces. */
    public record Built(Tessellation cells, List<Group> boundaries, List<Group> regions) {}

    protected RawMesh(MeshSource source) {
        this.source = source;
    }

    protected abstract int cells();

    protected abstract void checkBoundary(Group boundary);

    /** Checks and mends the cells, and finds what touches what. */
    public abstract Built build();

    /** Names a boundary, or adds to the one of that name. */
    public final RawMesh boundary(Group boundary) {
        checkBoundary(boundary);
        return add(boundaries, boundary);
    }

    /** Names a region, or adds to the one of that name. */
    public final RawMesh region(Group region) {
        checkRange("region '" + region.name + "' uses cell ", region.items.toArray(), cells());
        return add(regions, region);
    }

    protected final void checkRange(String user, int[] items, int count) {
        for (int item : items) {
            if (item < 0 || item >= count) {
                throw source.error(user + item + ", but they run from 0 to " + (count - 1) + ".");
            }
        }
    }

    private RawMesh add(Map<String, Group> groups, Group group) {
        groups.computeIfAbsent(group.name, name -> new Group(name, group.number, new IntList(group.items.size())))
                .items
                .addAll(group.items.toArray());
        return this;
    }

    /** Gives sound cells their names. {@code toFaces} turns the items of a boundary into boundary faces. */
    protected final Built named(Tessellation cells, UnaryOperator<int[]> toFaces) {
        List<Group> named = new ArrayList<>();
        BitSet untagged = new BitSet();
        untagged.set(0, cells.topology.boundarySide.length);
        for (Group boundary : boundaries.values()) {
            if (!boundary.name.equals(MeshGroup.UNTAGGED)) {
                int[] faces = toFaces.apply(boundary.items.toArray());
                Arrays.stream(faces).forEach(untagged::clear);
                named.add(new Group(boundary.name, boundary.number, IntList.of(faces)));
            }
        }
        named.add(new Group(MeshGroup.UNTAGGED, untagged.stream().toArray()));
        return new Built(cells, named, List.copyOf(regions.values()));
    }
}
