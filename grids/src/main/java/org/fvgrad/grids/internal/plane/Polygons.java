package org.fvgrad.grids.internal.plane;

import static org.fvgrad.grids.internal.mesh.Tolerances.ROUND_OFF;

import org.fvgrad.grids.internal.mesh.Mending;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Numbers;

/** Cells as lists of nodes: those of cell c are {@code nodes[start[c]]} to {@code nodes[start[c + 1] - 1]}. */
final class Polygons {
    final double[] x;
    final double[] y;
    final int[] start;
    final int[] nodes;
    final IntRows rings;

    Polygons(double[] x, double[] y, int[] start, int[] nodes) {
        this.x = x;
        this.y = y;
        this.start = start;
        this.nodes = nodes;
        rings = new IntRows(start, nodes);
    }

    int cells() {
        return start.length - 1;
    }

    /** The node at which a side of this cell ends. */
    int endNode(int cell, int side) {
        return nodes[side + 1 == start[cell + 1] ? start[cell] : side + 1];
    }

    /** The side of this cell that starts at the node, or -1. */
    int sideFrom(int cell, int node) {
        for (int side = start[cell]; side < start[cell + 1]; side++) {
            if (nodes[side] == node) {
                return side;
            }
        }
        return -1;
    }

    boolean hasVertex(int cell, int node) {
        return sideFrom(cell, node) >= 0;
    }

    double distance(int a, int b) {
        return Math.sqrt((x[b] - x[a]) * (x[b] - x[a]) + (y[b] - y[a]) * (y[b] - y[a]));
    }

    /** How far round-off may have moved a node. */
    double noise(int node) {
        return ROUND_OFF / 2 * (Math.abs(x[node]) + Math.abs(y[node]));
    }

    /** Whether two nodes differ by round-off at most. */
    boolean coincide(int a, int b) {
        return Math.abs(x[a] - x[b]) <= ROUND_OFF / 2 * Math.abs(x[a])
                && Math.abs(y[a] - y[b]) <= ROUND_OFF / 2 * Math.abs(y[a]);
    }

    /** Merges the ends of every edge of no length, as in a quadrilateral that stands for a triangle. */
    Mending collapsedEdges() {
        Mending mending = new Mending();
        for (int cell = 0; cell < cells(); cell++) {
            for (int side = start[cell]; side < start[cell + 1]; side++) {
                if (coincide(nodes[side], endNode(cell, side))) {
                    mending.merge(nodes[side], endNode(cell, side));
                }
            }
        }
        return mending;
    }

    Polygons mended(Mending mending) {
        IntRows mended = mending.applyTo(rings);
        return new Polygons(x, y, mended.start, mended.items);
    }

    String position(int node) {
        return Numbers.position(x[node], y[node]);
    }

    /** Positive for an anticlockwise cell. Taken about the first vertex, so that a far origin costs no digits. */
    double signedArea(int cell) {
        int origin = nodes[start[cell]];
        double twice = 0;
        for (int side = start[cell] + 1; side < start[cell + 1] - 1; side++) {
            twice += cross(origin, nodes[side], nodes[side + 1]);
        }
        return twice / 2;
    }

    /** Twice the signed area of the triangle of three nodes. */
    double cross(int origin, int a, int b) {
        return (x[a] - x[origin]) * (y[b] - y[origin]) - (x[b] - x[origin]) * (y[a] - y[origin]);
    }
}
