package org.fvgrad.grids.internal.plane;

import static org.fvgrad.grids.internal.mesh.Tolerances.LARGEST;
import static org.fvgrad.grids.internal.mesh.Tolerances.MOST_VERTICES;
import static org.fvgrad.grids.internal.mesh.Tolerances.ROUND_OFF;
import static org.fvgrad.grids.internal.mesh.Tolerances.THINNEST;

import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.support.Parallel;

/** Refuses cells that are not simple polygons, and turns clockwise ones round. */
final class CellCheck {
    private final Polygons cells;
    private final MeshSource source;

    CellCheck(Polygons cells, MeshSource source) {
        this.cells = cells;
        this.source = source;
    }

    /** Checks that the arrays fit each other, so that later steps can index them freely. */
    void checkArrays() {
        if (cells.x.length != cells.y.length) {
            throw source.error(
                    "there are " + cells.x.length + " x coordinates but " + cells.y.length + " y coordinates.");
        }
        if (cells.cells() < 1) {
            throw source.error("a mesh needs at least one cell.");
        }
        if (cells.start[0] != 0 || cells.start[cells.cells()] != cells.nodes.length) {
            throw source.error("the cells' starts must run from 0 to the length of the list of their nodes.");
        }
        Parallel.forRange(cells.cells(), (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                checkIndices(cell);
            }
        });
        Parallel.forRange(cells.x.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                if (!(Math.abs(cells.x[node]) <= LARGEST && Math.abs(cells.y[node]) <= LARGEST)) {
                    throw badCoordinate(node);
                }
            }
        });
    }

    private void checkIndices(int cell) {
        int from = cells.start[cell];
        int to = cells.start[cell + 1];
        if (from < 0 || to < from || to > cells.nodes.length) {
            throw source.error("the cells' starts do not ascend at " + source.cell(cell) + ".");
        }
        if (to - from < 3 || to - from > MOST_VERTICES) {
            throw source.error(source.cell(cell) + " has " + (to - from)
                    + " vertices. A cell needs at least 3, and the limit is " + MOST_VERTICES + ".");
        }
        for (int side = from; side < to; side++) {
            if (cells.nodes[side] < 0 || cells.nodes[side] >= cells.x.length) {
                throw source.badNode(cell, cells.nodes[side], cells.x.length);
            }
        }
    }

    private InputException badCoordinate(int node) {
        String owner = "";
        for (int cell = 0; cell < cells.cells() && owner.isEmpty(); cell++) {
            owner = cells.hasVertex(cell, node) ? " of " + source.cell(cell) : "";
        }
        return source.badCoordinate(node + owner, cells.position(node));
    }

    /** Checks and orients every cell, but for those with an edge of no length. Returns whether there are none such. */
    boolean checkShapes() {
        return Parallel.sum(cells.cells(), this::checkShapes) == 0;
    }

    private int checkShapes(int from, int to) {
        int collapsed = 0;
        for (int cell = from; cell < to; cell++) {
            if (!checkShape(cell)) {
                collapsed++;
            }
        }
        return collapsed;
    }

    private boolean checkShape(int cell) {
        int first = cells.start[cell];
        int last = cells.start[cell + 1] - 1;
        if (last - first < 2) {
            throw noArea(cell);
        }
        double travelX = 0;
        double travelY = 0;
        int leftTurns = 0;
        int rightTurns = 0;
        int a = cells.nodes[last - 1];
        int b = cells.nodes[last];
        for (int side = first; side <= last; side++) {
            int c = cells.nodes[side];
            if (cells.coincide(b, c)) {
                return false;
            }
            travelX += Math.abs(cells.x[c] - cells.x[b]);
            travelY += Math.abs(cells.y[c] - cells.y[b]);
            double turn = cells.cross(b, c, a);
            leftTurns += turn > 0 ? 1 : 0;
            rightTurns += turn < 0 ? 1 : 0;
            a = b;
            b = c;
        }
        // The area that rounding the coordinates alone can give to points on a line.
        double least = ROUND_OFF / 4 * (travelX * Math.abs(cells.y[b]) + travelY * Math.abs(cells.x[b]))
                + THINNEST / 4 * (travelX * travelX + travelY * travelY);
        int vertices = last - first + 1;
        boolean plainlyConvex = vertices <= 4 && Math.max(leftTurns, rightTurns) == vertices;
        if (!plainlyConvex && fanArea(cell) > least) {
            checkEdgesKeepApart(cell);
        }
        double area = cells.signedArea(cell);
        if (Math.abs(area) <= least) {
            throw noArea(cell);
        }
        if (Math.abs(area) < 1 / (LARGEST * LARGEST)) {
            throw source.error(describe(cell) + " is less than 1e-50 across. Scale the mesh up.");
        }
        if (area < 0) {
            cells.rings.reverse(cell);
        }
        return true;
    }

    /** Unlike the signed area, this tells a symmetric bow-tie from a flat cell. */
    private double fanArea(int cell) {
        double twice = 0;
        for (int side = cells.start[cell] + 1; side < cells.start[cell + 1] - 1; side++) {
            twice += Math.abs(cells.cross(cells.nodes[cells.start[cell]], cells.nodes[side], cells.nodes[side + 1]));
        }
        return twice / 2;
    }

    private void checkEdgesKeepApart(int cell) {
        int first = cells.start[cell];
        int end = cells.start[cell + 1];
        for (int side = first; side < end - 2; side++) {
            for (int other = side + 2; other < (side == first ? end - 1 : end); other++) {
                if (meet(cells.nodes[side], cells.nodes[side + 1], cells.nodes[other], cells.endNode(cell, other))) {
                    throw source.error(
                            describe(cell)
                                    + " crosses or touches itself, like a bow-tie. List its vertices in order around it, or mesh the domain again.");
                }
            }
        }
    }

    private boolean meet(int a, int b, int c, int d) {
        return overlap(cells.x, a, b, c, d)
                && overlap(cells.y, a, b, c, d)
                && Math.signum(cells.cross(a, b, c)) * Math.signum(cells.cross(a, b, d)) <= 0
                && Math.signum(cells.cross(c, d, a)) * Math.signum(cells.cross(c, d, b)) <= 0;
    }

    private static boolean overlap(double[] u, int a, int b, int c, int d) {
        return Math.max(u[a], u[b]) >= Math.min(u[c], u[d]) && Math.max(u[c], u[d]) >= Math.min(u[a], u[b]);
    }

    private InputException noArea(int cell) {
        return source.error(
                describe(cell)
                        + " has zero area: its vertices lie on one line, to the digits given. Remove it, or mesh the domain again.");
    }

    private String describe(int cell) {
        return source.cell(cell) + " at " + cells.position(cells.nodes[cells.start[cell]]);
    }
}
