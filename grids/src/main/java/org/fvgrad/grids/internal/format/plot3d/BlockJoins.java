package org.fvgrad.grids.internal.format.plot3d;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.fvgrad.grids.internal.format.plot3d.Plot3dLayout.Block;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.support.Names;

/** Joins the sides of blocks, and names the rest: as a neutral map says, and where it is silent, by position. */
final class BlockJoins {
    /** Nodes that a map joins may differ by this part of an edge. Beyond it the join is periodic. */
    private static final double STATED_GAP = 0.25;

    private final Draft draft;
    private final List<NodeBlock> blocks;
    private final int dimension;
    private final Joins joins;
    private final Set<List<Integer>> mapped = new HashSet<>();
    private final Map<String, List<int[]>> boundaries = new LinkedHashMap<>();

    private BlockJoins(Draft draft, List<NodeBlock> blocks, int dimension) {
        this.draft = draft;
        this.blocks = blocks;
        this.dimension = dimension;
        joins = new Joins(draft, dimension);
    }

    static void make(Draft draft, List<NodeBlock> blocks, int dimension) {
        BlockJoins sides = new BlockJoins(draft, blocks, dimension);
        Optional<NeutralMap> map = NeutralMap.beside(draft.file).map(NeutralMap::read);
        map.ifPresent(sides::obey);
        sides.joinByPosition(map.isPresent());
        sides.joins.apply();
        sides.boundaries.forEach(sides::name);
    }

    private void obey(NeutralMap map) {
        List<NodeBlock> inMap = blocksOf(map);
        List<String> periodic = new ArrayList<>();
        for (Entry entry : map.entries()) {
            String type = entry.type().toLowerCase(Locale.ROOT);
            List<BlockSide> sides = entry.sides().stream()
                    .filter(side -> side.normal() != inMap.get(side.block()).thin())
                    .map(side -> BlockSide.of(inMap.get(side.block()), side))
                    .toList();
            // The nodes of a patched join do not match, so it is left to the search for hanging nodes.
            if (sides.isEmpty() || type.equals("patched")) {
                continue;
            }
            boolean isJoin = entry.sides().size() == 2 || type.matches("one.?to.?one");
            if (isJoin
                    && (sides.size() != 2 || sides.get(1).laidOn(sides.get(0)).isEmpty())) {
                throw map.error(entry.line(), "a join needs two sides with the same number of nodes.");
            }
            boolean joined = isJoin && join(sides.get(0), sides.get(1));
            List<int[]> faces =
                    sides.stream().flatMap(side -> side.faces().stream()).toList();
            faces.forEach(face -> mapped.add(key(IntStream.of(face))));
            if (!joined) {
                boundaries
                        .computeIfAbsent(entry.type(), name -> new ArrayList<>())
                        .addAll(faces);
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

    /** The blocks under the map's indices. It has three for each, also where the grid has two. */
    private List<NodeBlock> blocksOf(NeutralMap map) {
        if (map.blocks().size() != blocks.size()) {
            throw map.error(": it has " + map.blocks().size() + " blocks, but the grid has " + blocks.size() + ".");
        }
        List<NodeBlock> inMap = new ArrayList<>();
        for (NodeBlock own : blocks) {
            Block block = map.blocks().get(inMap.size());
            inMap.add(IntStream.of(block.equals(own.block()) ? own.thin() : 0, 1, 2)
                    .filter(thin -> thin == NodeBlock.SOLID || block.size(thin) <= 2)
                    .mapToObj(thin -> new NodeBlock(own.firstNode(), block, thin))
                    .filter(other -> Arrays.equals(other.sizes(), own.sizes()))
                    .findFirst()
                    .orElseThrow(() -> map.error(": block " + (inMap.size() + 1) + " has " + block
                            + " nodes, but in the grid it has " + own.block() + ".")));
        }
        return inMap;
    }

    /** What a face is known by, wherever it starts and whichever way it runs. */
    private static List<Integer> key(IntStream nodes) {
        return nodes.sorted().distinct().boxed().toList();
    }

    /** Joins two sides, whichever way round they coincide, and returns whether they do. */
    private boolean join(BlockSide one, BlockSide other) {
        int[] own = one.nodes();
        for (BlockSide way : other.laidOn(one)) {
            int[] laid = way.nodes();
            if (IntStream.range(0, own.length).allMatch(k -> joins.gap(own[k], laid[k]) <= STATED_GAP)) {
                IntStream.range(0, own.length).forEach(k -> joins.join(own[k], laid[k]));
                return true;
            }
        }
        return false;
    }

    private void name(String type, List<int[]> faces) {
        Group boundary = new Group(type);
        for (int[] face : faces) {
            if (dimension == 3) {
                boundary.items().add(face.length);
            }
            IntStream.of(face).map(joins::survivor).forEach(boundary.items()::add);
        }
        draft.boundaries.add(boundary);
        draft.walls.add(boundary);
    }

    /** Position cannot tell a wake cut from a wall of no thickness, so the user is told what was joined. */
    private void joinByPosition(boolean hasMap) {
        Map<String, List<int[]>> open = openFaces();
        joins.joinCoinciding(open.values().stream()
                .flatMap(List::stream)
                .flatMapToInt(IntStream::of)
                .distinct()
                .toArray());
        Map<List<Integer>, String> first = new HashMap<>();
        Map<String, Integer> counts = new LinkedHashMap<>();
        open.forEach((side, faces) -> faces.forEach(face -> {
            List<Integer> joined = key(IntStream.of(face).map(joins::survivor));
            String other = joined.size() < dimension ? null : first.putIfAbsent(joined, side);
            if (other != null) {
                counts.merge(other + " to " + (other.equals(side) ? "itself" : side), 1, Integer::sum);
            }
        }));
        List<String> made = new ArrayList<>();
        counts.forEach((sides, count) -> made.add(sides + " (" + count + (count == 1 ? " face)" : " faces)")));
        if (!made.isEmpty()) {
            draft.note("joined sides that coincide: " + Names.some(made) + ".\nIf one is a wall of no thickness, "
                    + (hasMap
                            ? "add it to the map."
                            : "say so in a neutral map file (.nmf) of the same name beside the grid."));
        }
    }

    /** The faces around the blocks of which no map has spoken, by the name of their side. */
    private Map<String, List<int[]>> openFaces() {
        Map<String, List<int[]>> open = new LinkedHashMap<>();
        for (int block = 0; block < blocks.size(); block++) {
            for (int index : blocks.get(block).indices()) {
                for (boolean high : new boolean[] {false, true}) {
                    List<int[]> faces =
                            BlockSide.whole(blocks.get(block), index, high).faces();
                    faces.removeIf(face -> !mapped.isEmpty() && mapped.contains(key(IntStream.of(face))));
                    open.put("block " + (block + 1) + " " + "ijk".charAt(index) + (high ? "-max" : "-min"), faces);
                }
            }
        }
        return open;
    }
}
