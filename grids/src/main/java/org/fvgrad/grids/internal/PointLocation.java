package org.fvgrad.grids.internal;

import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;

/** Finds where in a mesh a position lies. */
public final class PointLocation {
    /** A position this near a side, relative to the cell's thickness there, is on it. */
    private static final double ON_SIDE = 1e-6;

    private PointLocation() {}

    /**
     * The points whose cells or faces hold the position: the boundary faces if it lies on the boundary, and otherwise
     * the cells. There are several on a face or at a node.
     *
     * @throws InputException if the position is outside the domain
     */
    public static int[] of(Mesh mesh, double x, double y) {
        int[] faces = IntStream.range(0, mesh.boundaryFaces())
                .filter(face -> touches(mesh, mesh.boundaryCell(face), mesh.boundarySide(face), x, y))
                .map(face -> mesh.cells() + face)
                .toArray();
        if (faces.length > 0) {
            return faces;
        }
        int[] cells = IntStream.range(0, mesh.cells())
                .filter(cell -> holds(mesh, cell, x, y))
                .toArray();
        if (cells.length == 0) {
            throw new InputException("The position " + Numbers.position(x, y)
                    + " is outside the domain. Move it inside;" + " the nearest boundary face has its centre at "
                    + nearestBoundaryCentre(mesh, x, y) + ".");
        }
        return cells;
    }

    private static boolean holds(Mesh mesh, int cell, double x, double y) {
        boolean inside = false;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            if (touches(mesh, cell, side, x, y)) {
                return true;
            }
            double ax = mesh.nodeX(mesh.startNode(side)) - x;
            double ay = mesh.nodeY(mesh.startNode(side)) - y;
            double bx = mesh.nodeX(mesh.endNode(cell, side)) - x;
            double by = mesh.nodeY(mesh.endNode(cell, side)) - y;
            if ((ay > 0) != (by > 0) && (ax * by - bx * ay > 0) == (by > ay)) {
                inside = !inside;
            }
        }
        return inside;
    }

    private static boolean touches(Mesh mesh, int cell, int side, double x, double y) {
        double length = mesh.faceLength(cell, side);
        double nx = mesh.faceVectorX(cell, side) / length;
        double ny = mesh.faceVectorY(cell, side) / length;
        double dx = x - mesh.faceX(cell, side);
        double dy = y - mesh.faceY(cell, side);
        double roundOff = 4 * Math.ulp(Math.abs(mesh.x(cell)) + Math.abs(mesh.y(cell)));
        double slack = ON_SIDE * Math.min(length, mesh.area(cell) / length) + roundOff;
        return Math.abs(dx * nx + dy * ny) <= slack && Math.abs(dx * ny - dy * nx) <= length / 2 + slack;
    }

    private static String nearestBoundaryCentre(Mesh mesh, double x, double y) {
        int nearest = mesh.cells();
        for (int point = mesh.cells(); point < mesh.points(); point++) {
            if (Math.hypot(mesh.x(point) - x, mesh.y(point) - y)
                    < Math.hypot(mesh.x(nearest) - x, mesh.y(nearest) - y)) {
                nearest = point;
            }
        }
        return Numbers.position(mesh.x(nearest), mesh.y(nearest));
    }
}
