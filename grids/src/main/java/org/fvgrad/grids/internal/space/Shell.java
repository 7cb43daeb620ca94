package org.fvgrad.grids.internal.space;

import static org.fvgrad.grids.internal.mesh.Tolerances.BULGE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.mesh.Mending;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Vector3;

/** How the sides of one cell meet at its edges. Keep one for each thread. */
final class Shell {
    private final Polyhedra cells;
    private final IntRows rings;

    /** For each edge of each side: the lower node, then the corner at which the edge starts. Sorted. */
    private long[] edges = new long[0];

    /** For each corner of the cell: its side, the node at which its edge ends, and the other corner with that edge. */
    private int[] sideOf = new int[0];

    private int[] endOf = new int[0];
    private int[] twinOf = new int[0];
    private int first;
    private int corners;

    private static final int LOOSE = -1;

    /** An edge along which the cell touches itself, with four sides or more. */
    private static final int SHARED = -2;

    Shell(Polyhedra cells) {
        this.cells = cells;
        rings = cells.rings;
    }

    /** Pairs the edges of a cell, and returns whether none is left over. */
    boolean load(int cell) {
        first = cells.firstCorner(cell);
        corners = cells.firstCorner(cell + 1) - first;
        if (edges.length < corners) {
            edges = new long[corners];
            sideOf = new int[corners];
            endOf = new int[corners];
            twinOf = new int[corners];
        }
        int corner = 0;
        for (int side = cells.firstSide[cell]; side < cells.firstSide[cell + 1]; side++) {
            for (int i = 0; i < rings.size(side); i++, corner++) {
                sideOf[corner] = side;
                endOf[corner] = rings.next(side, i);
                edges[corner] = (long) Math.min(startOf(corner), endOf[corner]) << 32 | corner;
            }
        }
        Arrays.sort(edges, 0, corners);
        boolean closed = true;
        for (int from = 0, to = 0; from < corners; from = to) {
            while (to < corners && edges[to] >> 32 == edges[from] >> 32) {
                to++;
            }
            closed &= pair(from, to);
        }
        return closed;
    }

    private int startOf(int corner) {
        return rings.items[first + corner];
    }

    private boolean pair(int from, int to) {
        boolean closed = true;
        for (int i = from; i < to; i++) {
            int corner = (int) edges[i];
            int others = 0;
            for (int j = from; j < to; j++) {
                int other = (int) edges[j];
                if (j != i && startOf(other) + endOf[other] == startOf(corner) + endOf[corner]) {
                    twinOf[corner] = other;
                    others++;
                }
            }
            twinOf[corner] = others == 1 ? twinOf[corner] : others % 2 == 0 ? LOOSE : SHARED;
            closed &= twinOf[corner] != LOOSE;
        }
        return closed;
    }

    /** Turns the sides of the loaded, closed cell to agree with its first. Returns false if they cannot, or are apart. */
    boolean orient(int cell) {
        int firstSide = cells.firstSide[cell];
        int[] sign = new int[cells.firstSide[cell + 1] - firstSide];
        int[] queue = new int[sign.length];
        sign[0] = 1;
        int reached = 1;
        for (int next = 0; next < reached; next++) {
            int side = firstSide + queue[next];
            for (int corner = rings.start[side] - first; corner < rings.start[side + 1] - first; corner++) {
                int twin = twinOf[corner];
                if (twin == SHARED) {
                    continue;
                }
                int other = sideOf[twin] - firstSide;
                int wanted = startOf(twin) == endOf[corner] ? sign[queue[next]] : -sign[queue[next]];
                if (sign[other] == 0) {
                    sign[other] = wanted;
                    queue[reached++] = other;
                } else if (sign[other] != wanted) {
                    return false;
                }
            }
        }
        for (int side = 0; side < sign.length; side++) {
            if (sign[side] < 0) {
                rings.reverse(firstSide + side);
            }
        }
        return reached == sign.length;
    }

    /** The two nodes of the first edge of the loaded cell that is left over. */
    int[] looseEdge() {
        int corner = 0;
        while (twinOf[corner] != LOOSE) {
            corner++;
        }
        return new int[] {startOf(corner), endOf[corner]};
    }

    /** Puts into each edge that is left over the nodes of others that run along it. Returns whether there are any. */
    boolean insertHangingNodes(Mending mending) {
        int[] loose = IntStream.range(0, corners)
                .filter(corner -> twinOf[corner] == LOOSE)
                .toArray();
        boolean any = false;
        for (int corner : loose) {
            int a = startOf(corner);
            int b = endOf[corner];
            IntList chain = new IntList();
            for (int node = step(loose, a, b, a); node >= 0; node = step(loose, a, b, node)) {
                chain.add(node);
            }
            if (chain.size() > 0) {
                mending.insert(a, b, chain.toArray());
                mending.insert(
                        b,
                        a,
                        IntStream.range(0, chain.size())
                                .map(i -> chain.get(chain.size() - 1 - i))
                                .toArray());
                any = true;
            }
        }
        return any;
    }

    /** The node that a loose edge leads to from this one, further along the edge from a to b; or -1. */
    private int step(int[] loose, int a, int b, int node) {
        Vector3 edge = cells.between(a, b, new Vector3());
        Vector3 work = new Vector3();
        double square = edge.dot(edge);
        double passed = cells.between(a, node, work).dot(edge) / square;
        for (int corner : loose) {
            int next = startOf(corner) == node ? endOf[corner] : endOf[corner] == node ? startOf(corner) : b;
            if (next != b) {
                double along = cells.between(a, next, work).dot(edge) / square;
                double offset = work.addScaled(-along, edge).length() / Math.sqrt(square);
                // In a thin cell, the far end of a short edge across this one is near it too.
                boolean onward = cells.between(node, next, work).length() < 1.1 * (along - passed) * Math.sqrt(square);
                if (onward && offset < 4 * BULGE * along * (1 - along)) {
                    return next;
                }
            }
        }
        return -1;
    }
}
