package org.fvgrad.grids.internal.plane;

import static org.fvgrad.grids.internal.mesh.Tolerances.BULGE;
import static org.fvgrad.grids.internal.mesh.Tolerances.MOST_VERTICES;
import static org.fvgrad.grids.internal.mesh.Tolerances.NEAR;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import org.fvgrad.grids.internal.mesh.Mending;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.Topology;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.PointTree;

/**
 * Finds boundary faces that lie against each other, and so would be hidden walls: at hanging nodes that the coarse
 * cell does not list, which are joined, and at duplicated nodes, which may be meant and get a warning. Only the
 * boundary is searched, which is a small part of any large mesh.
 */
final class Seams {
    private final Polygons cells;
    private final Topology topology;
    private final MeshSource source;
    private final PointTree tree;
    private final Mending mending = new Mending();

    /** The nodes of the boundary, ascending; for each, its shortest boundary face and its thinnest boundary cell. */
    private final int[] rim;

    private final double[] shortest;
    private final double[] thinnest;

    /** Pairs of nodes at one place. */
    private final IntList duplicates = new IntList();

    private final BitSet endsOfSplitEdges = new BitSet();
    private final IntList bulging = new IntList();

    private Seams(Polygons cells, Topology topology, MeshSource source) {
        this.cells = cells;
        this.topology = topology;
        this.source = source;
        rim = topology.boundaryNodes.stream().toArray();
        tree = new PointTree(cells.x, cells.y, rim);
        shortest = new double[rim.length];
        thinnest = new double[rim.length];
        Arrays.fill(shortest, Double.POSITIVE_INFINITY);
        Arrays.fill(thinnest, Double.POSITIVE_INFINITY);
        for (int face = 0; face < topology.boundarySide.length; face++) {
            RimFace edge = RimFace.of(cells, topology, face);
            for (int node : new int[] {edge.from(), edge.to()}) {
                int index = Arrays.binarySearch(rim, node);
                shortest[index] = Math.min(shortest[index], edge.length());
                thinnest[index] = Math.min(thinnest[index], edge.depth());
            }
        }
    }

    /** Returns the changes that join the hanging nodes, and warns of what stays apart, unless among the walls. */
    static Mending find(Polygons cells, Topology topology, BitSet walls, MeshSource source) {
        Seams seams = new Seams(cells, topology, source);
        for (int face = 0; face < topology.boundarySide.length; face++) {
            if (!walls.get(face)) {
                seams.examine(RimFace.of(cells, topology, face));
            }
        }
        seams.settleDuplicates();
        if (seams.bulging.size() > 0) {
            source.warn("joined " + seams.bulging.size()
                    + " hanging nodes that lie a little off their coarse edge, the first at "
                    + cells.position(seams.bulging.get(0))
                    + ". If a thin hole is meant there, give each of its sides two edges or more.");
        }
        return seams.mending;
    }

    private void examine(RimFace face) {
        double noise = cells.noise(face.from()) + cells.noise(face.to());
        double reach = NEAR * Math.min(face.length(), face.depth()) + noise;
        int[] near = tree.near(
                cells.x[face.from()],
                cells.y[face.from()],
                cells.x[face.to()],
                cells.y[face.to()],
                reach,
                MOST_VERTICES + 1);
        if (near.length > MOST_VERTICES) {
            throw source.error("more than " + MOST_VERTICES + " nodes, the limit, lie on the edge of "
                    + source.cell(face.cell()) + " at " + cells.position(face.from())
                    + ". Remove cells that overlap, or refine more gradually.");
        }
        IntList hanging = new IntList();
        for (int node : near) {
            if (cells.hasVertex(face.cell(), node)) {
                continue;
            }
            int index = Arrays.binarySearch(rim, node);
            if (Math.abs(offset(face, node)) > Math.min(reach, NEAR * thinnest[index] + noise)) {
                continue;
            }
            double along = along(face, node);
            double margin = NEAR * Math.min(face.length(), shortest[index]) + noise;
            if (along > margin && along < face.length() - margin) {
                hanging.add(node);
            } else if (Math.abs(along) <= margin || Math.abs(along - face.length()) <= margin) {
                duplicates.add(along <= margin ? face.from() : face.to());
                duplicates.add(node);
            }
        }
        int[] loop = loopBack(face);
        Arrays.stream(loop)
                .filter(node -> Math.abs(offset(face, node)) > 100 * reach)
                .forEach(bulging::add);
        if (loop.length > 0 || hanging.size() > 0) {
            split(face, loop.length > 0 ? loop : hanging.toArray());
        }
    }

    private void split(RimFace face, int[] nodes) {
        int[] ordered = Arrays.stream(nodes)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> along(face, node)))
                .mapToInt(Integer::intValue)
                .toArray();
        mending.insert(face.from(), face.to(), ordered);
        endsOfSplitEdges.set(face.from());
        endsOfSplitEdges.set(face.to());
        Arrays.stream(nodes).forEach(endsOfSplitEdges::set);
    }

    /**
     * The nodes of boundary faces that lead from the end of this face straight back to its start, if there are such.
     * They close a slit, so they hang on the face even if they were rounded, or moved onto a curve.
     */
    private int[] loopBack(RimFace face) {
        IntList chain = new IntList();
        int node = stepBack(face, face.to());
        while (node >= 0 && node != face.from() && chain.size() < MOST_VERTICES) {
            chain.add(node);
            node = stepBack(face, node);
        }
        return node == face.from() ? chain.toArray() : new int[0];
    }

    private int stepBack(RimFace face, int node) {
        for (int slot = topology.nodeStart[node]; slot < topology.nodeStart[node + 1]; slot++) {
            int cell = topology.nodeCells[slot];
            int side = cells.sideFrom(cell, node);
            int next = cells.endNode(cell, side);
            if (cell == face.cell() || topology.across[side] < cells.cells()) {
                continue;
            }
            double along = along(face, next);
            double offset = offset(face, next);
            boolean beside = along > 0
                    && along < along(face, node)
                    && Math.abs(offset) <= BULGE * face.length()
                    && offset < face.depth() / 2;
            if (next == face.from() || (beside && !cells.hasVertex(face.cell(), next))) {
                return next;
            }
        }
        return -1;
    }

    /** Where hanging nodes show that two parts belong together, their duplicated nodes are merged too. */
    private void settleDuplicates() {
        for (int i = 0; i < duplicates.size(); i += 2) {
            if (endsOfSplitEdges.get(duplicates.get(i)) || endsOfSplitEdges.get(duplicates.get(i + 1))) {
                mending.merge(duplicates.get(i), duplicates.get(i + 1));
            }
        }
        BitSet merged = new BitSet();
        BitSet apart = new BitSet();
        for (int i = 0; i < duplicates.size(); i += 2) {
            int a = duplicates.get(i);
            int b = duplicates.get(i + 1);
            (mending.survivor(a) == mending.survivor(b) ? merged : apart).set(Math.max(a, b));
        }
        source.warnOfDuplicates(merged, cells::position, true);
        source.warnOfDuplicates(apart, cells::position, false);
    }

    private double along(RimFace face, int node) {
        return ((cells.x[node] - cells.x[face.from()]) * (cells.x[face.to()] - cells.x[face.from()])
                        + (cells.y[node] - cells.y[face.from()]) * (cells.y[face.to()] - cells.y[face.from()]))
                / face.length();
    }

    /** The distance from the line of the face, positive towards its cell. */
    private double offset(RimFace face, int node) {
        return cells.cross(face.from(), face.to(), node) / face.length();
    }
}
