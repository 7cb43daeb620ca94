package org.fvgrad.grids.internal;

import java.util.BitSet;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;

/** Orders of the cells in which neighbours come close together. */
public final class CellOrder {
    /** A mesh below this size fits the processor's caches in any order. */
    private static final int SMALL = 1 << 15;

    private static final int SAMPLES = 4096;

    private CellOrder() {}

    /** Whether over a tenth of the neighbours lie further apart than a sweep across the domain would put them. */
    public static boolean isScattered(Mesh mesh) {
        if (mesh.cells() < SMALL) {
            return false;
        }
        double reach = 8 * Math.sqrt(mesh.cells());
        int sides = 0;
        int far = 0;
        for (int cell = 0; cell < mesh.cells(); cell += mesh.cells() / SAMPLES + 1) {
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                sides++;
                far += mesh.across(side) < mesh.cells() && Math.abs(mesh.across(side) - cell) > reach ? 1 : 0;
            }
        }
        return 10 * far > sides;
    }

    /** The cells front by front, as Cuthill and McKee order them, from the boundary cell furthest from the middle. */
    public static int[] breadthFirst(Mesh mesh) {
        BitSet all = new BitSet();
        all.set(0, mesh.cells());
        return breadthFirst(mesh, all);
    }

    /** The same order for some of the cells. */
    public static int[] breadthFirst(Mesh mesh, BitSet cells) {
        int[] order = new int[cells.cardinality()];
        BitSet waiting = (BitSet) cells.clone();
        int outermost = outermost(mesh);
        int count = waiting.get(outermost) ? spread(mesh, outermost, order, 0, waiting) : 0;
        for (int cell = waiting.nextSetBit(0); cell >= 0; cell = waiting.nextSetBit(cell)) {
            count = spread(mesh, cell, order, count, waiting);
        }
        return order;
    }

    private static int spread(Mesh mesh, int seed, int[] order, int start, BitSet waiting) {
        int count = start;
        order[count++] = seed;
        waiting.clear(seed);
        for (int next = start; next < count; next++) {
            int cell = order[next];
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                int other = mesh.across(side);
                if (waiting.get(other)) {
                    waiting.clear(other);
                    order[count++] = other;
                }
            }
        }
        return count;
    }

    private static int outermost(Mesh mesh) {
        double x = 0;
        double y = 0;
        for (int point = mesh.cells(); point < mesh.points(); point++) {
            x += mesh.x(point) / mesh.boundaryFaces();
            y += mesh.y(point) / mesh.boundaryFaces();
        }
        int furthest = mesh.cells();
        for (int point = mesh.cells(); point < mesh.points(); point++) {
            if (Math.hypot(mesh.x(point) - x, mesh.y(point) - y)
                    > Math.hypot(mesh.x(furthest) - x, mesh.y(furthest) - y)) {
                furthest = point;
            }
        }
        return mesh.boundaryCell(furthest - mesh.cells());
    }

    /** The mesh whose cell i is cell {@code order[i]}, side for side, with the nodes in order of use and no names. */
    public static Mesh reordered(Mesh mesh, int[] order) {
        int[] start = new int[order.length + 1];
        for (int cell = 0; cell < order.length; cell++) {
            start[cell + 1] = start[cell] + mesh.firstSide(order[cell] + 1) - mesh.firstSide(order[cell]);
        }
        int[] nodes = new int[start[order.length]];
        Parallel.forRange(order.length, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                int shift = mesh.firstSide(order[cell]) - start[cell];
                for (int side = start[cell]; side < start[cell + 1]; side++) {
                    nodes[side] = mesh.startNode(side + shift);
                }
            }
        });
        int[] rank = new int[mesh.nodes()];
        double[] x = new double[mesh.nodes()];
        double[] y = new double[mesh.nodes()];
        int used = 0;
        for (int side = 0; side < nodes.length; side++) {
            int node = nodes[side];
            if (rank[node] == 0) {
                x[used] = mesh.nodeX(node);
                y[used] = mesh.nodeY(node);
                rank[node] = ++used;
            }
            nodes[side] = rank[node] - 1;
        }
        return Mesh.builder(x, y, start, nodes).centres(mesh.centreRule()).build();
    }
}
