package org.fvgrad.grids;

/** Cells as lists of nodes: those of cell c are {@code nodes[start[c]]} to {@code nodes[start[c + 1] - 1]}. */
final class Polygons {
    final double[] x;
    final double[] y;
    final int[] start;
    final int[] nodes;

    Polygons(double[] x, double[] y, int[] start, int[] nodes) {
        this.x = x;
        this.y = y;
        this.start = start;
        this.nodes = nodes;
    }

    int cells() {
        return start.length - 1;
    }

    /** The node at which a side of this cell ends. */
    int endNode(int cell, int side) {
        return nodes[side + 1 == start[cell + 1] ? start[cell] : side + 1];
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
