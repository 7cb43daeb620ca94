package org.fvgrad.grids.internal.format.plot3d;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.draft.Joins;
import org.fvgrad.grids.internal.format.plot3d.NeutralMap.Entry;
import org.fvgrad.grids.internal.format.plot3d.NeutralMap.Window;
import org.fvgrad.grids.internal.format.plot3d.Plot3dLayout.Block;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.support.Names;

/** Joins the sides of blocks, and names the rest: as a neutral map says, and where it is silent, by position. */
final class BlockJoins {
    /** Nodes that a map joins may differ by this part of an edge. Beyond it the join is periodic. */
    private static final double STATED_GAP = 0.25;

    private final Draft draft;
    private final List<Plane> planes;
    private final Joins joins;
    private final Set<Edge> mapped = new HashSet<>();

    private record Edge(int low, int high) {
        static Edge of(int a, int b) {
            return new Edge(Math.min(a, b), Math.max(a, b));
        }
    }

    private BlockJoins(Draft draft, List<Plane> planes) {
        this.draft = draft;
        this.planes = planes;
        joins = new Joins(draft);
    }

    static void make(Draft draft, List<Plane> planes) {
        BlockJoins blocks = new BlockJoins(draft, planes);
        Optional<NeutralMap> map = NeutralMap.beside(draft.file).map(NeutralMap::read);
        map.ifPresent(blocks::obey);
        blocks.joinByPosition(map.isPresent());
        blocks.joins.apply();
    }

    private void obey(NeutralMap map) {
        List<Plane> inMap = planesOf(map);
        List<String> periodic = new ArrayList<>();
        for (Entry entry : map.entries()) {
            String type = entry.type().toLowerCase(Locale.ROOT);
            List<int[]> sides = entry.sides().stream()
                    .filter(side -> side.normal() != inMap.get(side.block()).thin())
                    .map(side -> nodesOf(side, inMap.get(side.block())))
                    .toList();
            // The nodes of a patched join do not match, so it is left to the search for hanging nodes.
            if (sides.isEmpty() || type.equals("patched")) {
                continue;
            }
            boolean isJoin = entry.sides().size() == 2 || type.matches("one.?to.?one");
            if (isJoin && (sides.size() != 2 || sides.get(0).length != sides.get(1).length)) {
                throw map.error(entry.line(), "a join needs two sides with the same number of nodes.");
            }
            boolean joined = isJoin && join(sides.get(0), sides.get(1));
            sides.forEach(nodes -> mapped.addAll(edgesOf(nodes)));
            if (!joined) {
                sides.forEach(nodes -> name(entry.type(), nodes));
            }
            if (isJoin && !joined) {
                periodic.add("'" + entry.type() + "' (line " + entry.line() + ")");
            }
        }
        draft.note("its boundaries and joins are those of " + map.file().getFileName() + ".");
        if (!periodic.isEmpty()) {
            draft.warn("its map joins sides that lie apart, as periodic ones do: " + Names.some(periodic)
                    + ".\nThey are read as boundaries, which need conditions: nothing passes from one to the other.");
        }
    }

    /** The planes under the map's indices. It has three for each block, also where the grid has two. */
    private List<Plane> planesOf(NeutralMap map) {
        if (map.blocks().size() != planes.size()) {
            throw map.error(": it has " + map.blocks().size() + " blocks, but the grid has " + planes.size() + ".");
        }
        List<Plane> inMap = new ArrayList<>();
        for (Plane plane : planes) {
            Block block = map.blocks().get(inMap.size());
            inMap.add(IntStream.of(block.equals(plane.block()) ? plane.thin() : 0, 1, 2)
                    .filter(thin -> block.size(thin) <= 2)
                    .mapToObj(thin -> new Plane(plane.firstNode(), block, thin))
                    .filter(other -> other.ni() == plane.ni() && other.nj() == plane.nj())
                    .findFirst()
                    .orElseThrow(() -> map.error(": block " + (inMap.size() + 1) + " has " + block
                            + " nodes, but in the grid it has " + plane.block() + ".")));
        }
        return inMap;
    }

    private static int[] nodesOf(Window side, Plane plane) {
        return plane.line(
                side.from().get(plane.first()),
                side.from().get(plane.second()),
                side.to().get(plane.first()),
                side.to().get(plane.second()));
    }

    private static List<Edge> edgesOf(int[] nodes) {
        return IntStream.range(1, nodes.length)
                .mapToObj(k -> Edge.of(nodes[k - 1], nodes[k]))
                .toList();
    }

    /** Joins two rows of nodes, in whichever direction they coincide, and returns whether they do. */
    private boolean join(int[] one, int[] other) {
        int[] reversed = IntStream.range(0, other.length)
                .map(k -> other[other.length - 1 - k])
                .toArray();
        for (int[] row : List.of(other, reversed)) {
            if (IntStream.range(0, one.length).allMatch(k -> joins.gap(one[k], row[k]) <= STATED_GAP)) {
                IntStream.range(0, one.length).forEach(k -> joins.join(one[k], row[k]));
                return true;
            }
        }
        return false;
    }

    private void name(String type, int[] nodes) {
        Group boundary = new Group(type);
        edgesOf(nodes).forEach(edge -> boundary.items().addAll(new int[] {edge.low, edge.high}));
        draft.boundaries.add(boundary);
        draft.walls.add(boundary);
    }

    /** Position cannot tell a wake cut from a wall of no thickness, so the user is told what was joined. */
    private void joinByPosition(boolean hasMap) {
        Map<Edge, String> open = openEdges();
        joins.joinCoinciding(open.keySet().stream()
                .flatMapToInt(edge -> IntStream.of(edge.low, edge.high))
                .distinct()
                .toArray());
        Map<Edge, String> first = new HashMap<>();
        Map<String, Integer> counts = new LinkedHashMap<>();
        open.forEach((edge, side) -> {
            Edge joined = Edge.of(joins.survivor(edge.low), joins.survivor(edge.high));
            String other = joined.low == joined.high ? null : first.putIfAbsent(joined, side);
            if (other != null) {
                counts.merge(other + " to " + (other.equals(side) ? "itself" : side), 1, Integer::sum);
            }
        });
        List<String> made = new ArrayList<>();
        counts.forEach((sides, count) -> made.add(sides + " (" + count + (count == 1 ? " face)" : " faces)")));
        if (!made.isEmpty()) {
            draft.note("joined sides that coincide: " + Names.some(made) + ".\nIf one is a wall of no thickness, "
                    + (hasMap
                            ? "add it to the map."
                            : "say so in a neutral map file (.nmf) of the same name beside the grid."));
        }
    }

    /** The edges around the blocks of which no map has spoken, each with the name of its side. */
    private Map<Edge, String> openEdges() {
        Map<Edge, String> open = new LinkedHashMap<>();
        for (int block = 0; block < planes.size(); block++) {
            Plane plane = planes.get(block);
            int i = plane.ni() - 1;
            int j = plane.nj() - 1;
            int[][] sides = {
                plane.line(0, 0, 0, j), plane.line(i, 0, i, j), plane.line(0, 0, i, 0), plane.line(0, j, i, j)
            };
            for (int side = 0; side < sides.length; side++) {
                String name = "block " + (block + 1) + " " + "ijk".charAt(side < 2 ? plane.first() : plane.second())
                        + (side % 2 == 0 ? "-min" : "-max");
                edgesOf(sides[side]).forEach(edge -> open.put(edge, name));
            }
        }
        open.keySet().removeAll(mapped);
        return open;
    }
}
