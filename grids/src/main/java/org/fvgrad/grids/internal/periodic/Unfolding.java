package org.fvgrad.grids.internal.periodic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.mesh.Topology;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.Vector3;

/** Walks across seams, and numbers the copies of cells and nodes that it finds. The mesh's own keep their numbers. */
final class Unfolding {
    /** Stencils reach one layer of vertex neighbours, and those that correct themselves reach a second. */
    private static final int LAYERS = 2;
    /** The corner of a box is this many seams away. It also ends the walk round the apex of a sector. */
    private static final int MOST_CROSSINGS = 3;
    /** Motions are the same if they differ by this share of a cell. */
    private static final double SAME = 0.1;

    /** A cell or node of the mesh, under one of the motions. */
    record Copy(int source, int motion) {}

    final List<Motion> motions = new ArrayList<>(List.of(Motion.REST));
    /** The copies, which follow the mesh's own. */
    final List<Copy> cells = new ArrayList<>();

    final List<Copy> nodes = new ArrayList<>();

    private final Mesh mesh;
    private final IntList crossings = new IntList(1);
    /** The motion of each seam and its inverse, in turn. */
    private final List<Motion> steps = new ArrayList<>();
    /** For a motion and a step, the motion that they make, or -1. */
    private final Map<Copy, Integer> products = new HashMap<>();
    /** For a node or a boundary face on a seam, what lies there beyond each step. */
    private final Map<Integer, List<Copy>> twins = new TreeMap<>();

    private final Map<Integer, Copy> beyond = new HashMap<>();
    private final Map<Copy, Integer> cellNumbers = new HashMap<>();
    private final Map<Copy, Integer> nodeNumbers = new HashMap<>();

    Unfolding(Mesh mesh, List<Seam> seams) {
        this.mesh = mesh;
        crossings.add(0);
        seams.forEach(this::add);
        List<Copy> front =
                twins.keySet().stream().map(node -> new Copy(node, 0)).toList();
        for (int layer = 0; layer < LAYERS; layer++) {
            int first = cells.size();
            front.forEach(this::surround);
            front = cells.subList(first, cells.size()).stream()
                    .flatMap(cell -> IntStream.range(0, mesh.vertices(cell.source))
                            .mapToObj(i -> new Copy(mesh.vertex(cell.source, i), cell.motion)))
                    .distinct()
                    .toList();
        }
        front.forEach(this::node);
    }

    private void add(Seam seam) {
        int step = steps.size();
        steps.add(seam.motion);
        steps.add(seam.motion.inverse());
        new TreeMap<>(seam.nodes).forEach((far, near) -> {
            twins.computeIfAbsent(near, node -> new ArrayList<>()).add(new Copy(far, step));
            twins.computeIfAbsent(far, node -> new ArrayList<>()).add(new Copy(near, step + 1));
        });
        int[] faces = seam.faces();
        int[] partners = seam.partners();
        for (int i = 0; i < faces.length; i++) {
            beyond.put(faces[i], new Copy(mesh.boundaryCell(partners[i]), step));
            beyond.put(partners[i], new Copy(mesh.boundaryCell(faces[i]), step + 1));
        }
    }

    private int product(int motion, int step) {
        return products.computeIfAbsent(new Copy(step, motion), key -> {
            Motion made = motions.get(motion).after(steps.get(step));
            int face = beyond.keySet().iterator().next();
            int cell = mesh.boundaryCell(face);
            double size = mesh.volume(cell) / mesh.faceArea(cell, mesh.boundarySide(face));
            Vector3 centre = new Vector3().setPoint(mesh, cell);
            int known = IntStream.range(0, motions.size())
                    .filter(i -> made.distance(motions.get(i), centre, size) < SAME * size)
                    .findFirst()
                    .orElse(-1);
            if (known >= 0 || crossings.get(motion) == MOST_CROSSINGS) {
                return known;
            }
            motions.add(made);
            crossings.add(crossings.get(motion) + 1);
            return motions.size() - 1;
        });
    }

    /** All the copies of nodes that lie where this one does. */
    private List<Copy> aliases(Copy node) {
        List<Copy> all = new ArrayList<>(List.of(node));
        for (int next = 0; next < all.size(); next++) {
            for (Copy twin : twins.getOrDefault(all.get(next).source, List.of())) {
                Copy alias = new Copy(twin.source, product(all.get(next).motion, twin.motion));
                if (alias.motion >= 0 && !all.contains(alias)) {
                    all.add(alias);
                }
            }
        }
        return all;
    }

    private void surround(Copy node) {
        node(node);
        for (Copy alias : aliases(node)) {
            for (int i = 0; alias.motion > 0 && i < mesh.cellsAtNode(alias.source); i++) {
                Copy cell = new Copy(mesh.cellAtNode(alias.source, i), alias.motion);
                if (cellNumbers.putIfAbsent(cell, mesh.cells() + cells.size()) == null) {
                    cells.add(cell);
                }
            }
        }
    }

    /** The number of a node's copy. Once the walk is done, this only reads. */
    int node(Copy node) {
        Integer known = nodeNumbers.get(node);
        if (known != null || (node.motion == 0 && !twins.containsKey(node.source))) {
            return known == null ? node.source : known;
        }
        int number = node.motion == 0 ? node.source : mesh.nodes() + nodes.size();
        if (node.motion > 0) {
            nodes.add(node);
        }
        aliases(node).forEach(alias -> nodeNumbers.putIfAbsent(alias, number));
        return number;
    }

    /** The number of the cell across a side of a copy, or {@link Topology#OPEN}. */
    int across(Copy cell, int side) {
        int point = mesh.across(side);
        Copy far = point < mesh.cells() ? null : beyond.get(point - mesh.cells());
        if (point >= mesh.cells() && far == null) {
            return Topology.OPEN;
        }
        Copy other =
                far == null ? new Copy(point, cell.motion) : new Copy(far.source, product(cell.motion, far.motion));
        return other.motion == 0 ? other.source : cellNumbers.getOrDefault(other, Topology.OPEN);
    }
}
