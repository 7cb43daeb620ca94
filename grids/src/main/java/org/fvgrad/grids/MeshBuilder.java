package org.fvgrad.grids;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.plane.CellCheck;
import org.fvgrad.grids.internal.plane.Mending;
import org.fvgrad.grids.internal.plane.Polygons;
import org.fvgrad.grids.internal.plane.Seams;
import org.fvgrad.grids.internal.plane.Topology;
import org.fvgrad.grids.internal.support.IntList;

/** Names the parts of a mesh, then checks, mends and builds it. Start with {@link Mesh#builder}. */
public final class MeshBuilder {
    private final Polygons given;
    private final MeshSource source;
    private final Map<String, Tagged> edges = new LinkedHashMap<>();
    private final Map<String, Tagged> regions = new LinkedHashMap<>();
    private CentreRule centreRule = CentreRule.CENTROID;

    private record Tagged(OptionalInt number, IntList items) {}

    MeshBuilder(Polygons polygons) {
        this(polygons, MeshSource.ARRAYS);
    }

    MeshBuilder(Polygons polygons, MeshSource source) {
        this.given = polygons;
        this.source = source;
    }

    /**
     * Names a boundary by its edges, two nodes each. Edges that lie inside the domain are ignored. A name that is given
     * again adds to its boundary.
     */
    public MeshBuilder boundary(String name, int... nodePairs) {
        return boundary(name, OptionalInt.empty(), nodePairs);
    }

    MeshBuilder boundary(String name, OptionalInt number, int[] nodePairs) {
        if (nodePairs.length % 2 != 0) {
            throw source.error("boundary '" + name + "' has an odd number of nodes. Give two for each edge.");
        }
        checkRange("boundary '" + name + "' uses node ", nodePairs, given.x.length);
        return tag(edges, name, number, nodePairs);
    }

    /** Names a region by its cells. A name that is given again adds to its region. */
    public MeshBuilder region(String name, int... cells) {
        return region(name, OptionalInt.empty(), cells);
    }

    MeshBuilder region(String name, OptionalInt number, int[] cells) {
        checkRange("region '" + name + "' uses cell ", cells, given.cells());
        return tag(regions, name, number, cells);
    }

    private void checkRange(String user, int[] items, int count) {
        for (int item : items) {
            if (item < 0 || item >= count) {
                throw source.error(user + item + ", but they run from 0 to " + (count - 1) + ".");
            }
        }
    }

    private MeshBuilder tag(Map<String, Tagged> groups, String name, OptionalInt number, int[] items) {
        groups.computeIfAbsent(name, key -> new Tagged(number, new IntList(items.length)))
                .items
                .addAll(items);
        return this;
    }

    /** Sets the rule for cell centres; the default is {@link CentreRule#CENTROID}. */
    public MeshBuilder centres(CentreRule rule) {
        centreRule = rule;
        return this;
    }

    /**
     * Builds the mesh. Cells and nodes keep their numbers. Clockwise cells are turned round, edges of no length are
     * dropped, and a node that hangs on the edge of a cell becomes its vertex. Duplicated nodes leave a wall, and log a
     * warning. Groups with no members are left out.
     *
     * @throws InputException that names the cell, if a coordinate is not finite, a cell has no area or crosses itself,
     *     two cells lie on the same side of an edge, a cell has over 1000 vertices, or a node has over 4096 cells
     */
    public Mesh build() {
        List<Mending> mendings = new ArrayList<>();
        new CellCheck(given, source).checkArrays();
        Polygons cells = tidy(given, mendings);
        Topology topology = new Topology(cells, source);
        Mending joins = Seams.find(cells, topology, source);
        if (!joins.isEmpty()) {
            mendings.add(joins);
            cells = joins.applyTo(cells);
            new CellCheck(cells, source).checkArrays();
            cells = tidy(cells, mendings);
            topology = new Topology(cells, source);
        }
        return new Mesh(
                cells, topology, centreRule, boundaries(cells, topology, mendings), groups(regions, items -> items));
    }

    private Polygons tidy(Polygons untidy, List<Mending> mendings) {
        Polygons cells = untidy;
        while (!new CellCheck(cells, source).checkShapes()) {
            Mending collapse = Mending.ofCollapsedEdges(cells);
            mendings.add(collapse);
            cells = collapse.applyTo(cells);
        }
        return cells;
    }

    private List<MeshGroup> boundaries(Polygons cells, Topology topology, List<Mending> mendings) {
        List<MeshGroup> groups = groups(edges, pairs -> faces(cells, topology, mendings, pairs));
        groups.removeIf(group -> group.name().equals(MeshGroup.UNTAGGED));
        BitSet untagged = new BitSet();
        untagged.set(0, topology.boundarySide.length);
        groups.forEach(group -> group.members().forEach(untagged::clear));
        if (!untagged.isEmpty()) {
            groups.add(new MeshGroup(MeshGroup.UNTAGGED, OptionalInt.empty(), untagged.stream()));
        }
        return groups;
    }

    private static int[] faces(Polygons cells, Topology topology, List<Mending> mendings, int[] givenPairs) {
        int[] mended = givenPairs;
        for (Mending mending : mendings) {
            mended = mending.applyToEdges(mended);
        }
        int[] pairs = mended;
        return IntStream.range(0, pairs.length / 2)
                .map(i -> topology.boundaryFaceBetween(cells, pairs[2 * i], pairs[2 * i + 1]))
                .filter(face -> face >= 0)
                .toArray();
    }

    private static List<MeshGroup> groups(Map<String, Tagged> tagged, UnaryOperator<int[]> toMembers) {
        List<MeshGroup> groups = new ArrayList<>();
        tagged.forEach((name, group) -> {
            int[] members = toMembers.apply(group.items.toArray());
            if (members.length > 0) {
                groups.add(new MeshGroup(name, group.number, Arrays.stream(members)));
            }
        });
        return groups;
    }
}
