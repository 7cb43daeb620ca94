package org.fvgrad.grids.internal;

import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;

/** Finds where in a mesh a position lies. */
public final class PointLocation {
    /** A position this near a side, relative to the cell's thickness there, is on it. */
    private static final double ON_SIDE = 1e-6;

    /** Sharper turns, in radians, are corners. */
    private static final double SHARPEST_ARC = 0.8;

    /** Allows for a curvature that varies, and for faces of unequal length. */
    private static final double SAG_MARGIN = 2;

    private PointLocation() {}

    /**
     * The points whose cells or faces hold the position: the boundary faces if it lies on the boundary, and otherwise
     * the cells. There are several on a face or at a node. A position on a curved wall belongs to the face that is
     * its chord.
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
        if (cells.length > 0) {
            return cells;
        }
        int face = IntStream.range(0, mesh.boundaryFaces())
                .filter(chord -> isOnArc(mesh, chord, x, y))
                .findFirst()
                .orElseThrow(() -> new InputException("The position " + Numbers.position(x, y)
                        + " is outside the domain of these " + mesh.cells()
                        + " cells. Move it inside; the nearest boundary face has its centre at "
                        + nearestBoundaryCentre(mesh, x, y) + "."));
        return new int[] {mesh.cells() + face};
    }

    /** A face is the chord of a convex wall if the boundary turns at both its ends. The wall sags by length × turn / 8. */
    private static boolean isOnArc(Mesh mesh, int face, double x, double y) {
        int cell = mesh.boundaryCell(face);
        int side = mesh.boundarySide(face);
        double length = mesh.faceLength(cell, side);
        double dx = x - mesh.faceX(cell, side);
        double dy = y - mesh.faceY(cell, side);
        double out = (dx * mesh.faceVectorX(cell, side) + dy * mesh.faceVectorY(cell, side)) / length;
        if (out <= 0 || Math.hypot(dx, dy) > length / 2) {
            return false;
        }
        double turn = Double.POSITIVE_INFINITY;
        for (int other = 0; other < mesh.boundaryFaces(); other++) {
            if (mesh.startNode(mesh.boundarySide(other)) == mesh.endNode(cell, side)) {
                turn = Math.min(turn, turn(mesh, face, other));
            } else if (mesh.endNode(mesh.boundaryCell(other), mesh.boundarySide(other)) == mesh.startNode(side)) {
                turn = Math.min(turn, turn(mesh, other, face));
            }
        }
        return turn <= SHARPEST_ARC && out <= SAG_MARGIN * length * turn / 8;
    }

    /** The angle by which the boundary turns left from one face to the next. */
    private static double turn(Mesh mesh, int from, int to) {
        double ax = mesh.faceVectorX(mesh.boundaryCell(from), mesh.boundarySide(from));
        double ay = mesh.faceVectorY(mesh.boundaryCell(from), mesh.boundarySide(from));
        double bx = mesh.faceVectorX(mesh.boundaryCell(to), mesh.boundarySide(to));
        double by = mesh.faceVectorY(mesh.boundaryCell(to), mesh.boundarySide(to));
        return Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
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
