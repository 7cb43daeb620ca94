package org.fvgrad.grids.internal.plane;

import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.mesh.Locator;

/** Compares a position with polygons. */
public record PolygonLocator(Mesh mesh, double x, double y) implements Locator {
    /** A face is the chord of a convex wall if the boundary turns at both its ends. The wall sags by length × turn / 8. */
    @Override
    public boolean isOnArc(int face, int[] neighbours) {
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
        for (int other : neighbours) {
            if (mesh.startNode(mesh.boundarySide(other)) == mesh.endNode(cell, side)) {
                turn = Math.min(turn, turn(face, other));
            } else if (mesh.endNode(mesh.boundaryCell(other), mesh.boundarySide(other)) == mesh.startNode(side)) {
                turn = Math.min(turn, turn(other, face));
            }
        }
        return turn <= SHARPEST_ARC && out <= SAG_MARGIN * length * turn / 8;
    }

    /** The angle by which the boundary turns left from one face to the next. */
    private double turn(int from, int to) {
        double ax = mesh.faceVectorX(mesh.boundaryCell(from), mesh.boundarySide(from));
        double ay = mesh.faceVectorY(mesh.boundaryCell(from), mesh.boundarySide(from));
        double bx = mesh.faceVectorX(mesh.boundaryCell(to), mesh.boundarySide(to));
        double by = mesh.faceVectorY(mesh.boundaryCell(to), mesh.boundarySide(to));
        return Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
    }

    @Override
    public boolean isInside(int cell) {
        boolean inside = false;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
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

    @Override
    public boolean touches(int cell, int side) {
        double length = mesh.faceLength(cell, side);
        double nx = mesh.faceVectorX(cell, side) / length;
        double ny = mesh.faceVectorY(cell, side) / length;
        double dx = x - mesh.faceX(cell, side);
        double dy = y - mesh.faceY(cell, side);
        double roundOff = 4 * Math.ulp(Math.abs(mesh.x(cell)) + Math.abs(mesh.y(cell)));
        double slack = ON_SIDE * Math.min(length, mesh.area(cell) / length) + roundOff;
        return Math.abs(dx * nx + dy * ny) <= slack && Math.abs(dx * ny - dy * nx) <= length / 2 + slack;
    }
}
