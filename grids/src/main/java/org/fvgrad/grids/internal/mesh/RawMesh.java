package org.fvgrad.grids.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.PeriodicPair;
import org.fvgrad.grids.internal.support.IntList;

/** A mesh as arrays, a file or a generator give it: neither checked nor mended. */
public abstract class RawMesh {
    protected final MeshSource source;
    private final Map<String, Group> boundaries = new LinkedHashMap<>();
    private final Map<String, Group> interiors = new LinkedHashMap<>();
    private final Map<String, Group> regions = new LinkedHashMap<>();
    private Declarations declared = Declarations.NONE;

    /** A boundary or a region. The items of a region are cells; those of a boundary describe its faces. */
    public record Group(String name, OptionalInt number, IntList items) {
        public Group(String name, int... items) {
            this(name, OptionalInt.empty(), IntList.of(items));
        }
    }

    /** The sound mesh. The items of its boundaries are boundary faces, and those of its interiors are sides. */
    public record Built(
            Tessellation cells,
            List<Group> boundaries,
            List<Group> regions,
            List<Group> interiors,
            Declarations declared) {}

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

    /** Names faces, given as those of a boundary are, of which only the interior ones count. */
    public final RawMesh interior(Group faces) {
        checkBoundary(faces);
        return add(interiors, faces);
    }

    public final RawMesh declare(Declarations declarations) {
        declared = declarations;
        return this;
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

    /** Gives sound cells their names. {@code toSides} turns the items of a boundary into a side for each face. */
    protected final Built named(Tessellation cells, UnaryOperator<int[]> toSides) {
        Topology topology = cells.topology;
        List<Group> named = new ArrayList<>();
        Map<String, Group> inside = new LinkedHashMap<>();
        Set<String> present = new HashSet<>();
        BitSet untagged = new BitSet();
        untagged.set(0, topology.boundarySide.length);
        for (Group boundary : boundaries.values()) {
            if (!boundary.name.equals(MeshGroup.UNTAGGED)) {
                int[] sides = toSides.apply(boundary.items.toArray());
                int[] faces = topology.boundaryFacesAmong(sides);
                Arrays.stream(faces).forEach(untagged::clear);
                named.add(new Group(boundary.name, boundary.number, IntList.of(faces)));
                add(inside, interiorPart(boundary, sides, topology));
                if (faces.length > 0) {
                    present.add(boundary.name);
                }
            }
        }
        named.add(new Group(MeshGroup.UNTAGGED, untagged.stream().toArray()));
        for (Group group : interiors.values()) {
            add(inside, interiorPart(group, toSides.apply(group.items.toArray()), topology));
        }
        List<PeriodicPair> pairs = declared.pairs().stream()
                .filter(pair -> present.contains(pair.boundary()) && present.contains(pair.partner()))
                .toList();
        return new Built(
                cells,
                named,
                List.copyOf(regions.values()),
                List.copyOf(inside.values()),
                new Declarations(declared.axis(), pairs, declared.coupled()));
    }

    private static Group interiorPart(Group group, int[] sides, Topology topology) {
        int[] inside = Arrays.stream(sides)
                .filter(side -> topology.across[side] < topology.cells())
                .toArray();
        return new Group(group.name, group.number, IntList.of(inside));
    }
}
