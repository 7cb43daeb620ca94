package org.fvgrad.grids.internal.space;

import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.mesh.Locator;
import org.fvgrad.grids.internal.shape.Fan;
import org.fvgrad.grids.internal.support.Vector3;

/** Compares a position with polyhedra, whose faces are their fans of triangles. */
public final class PolyhedronLocator implements Locator {
    private final Mesh mesh;
    private final Vector3 position;
    private final Fan fan = new Fan();
    private final Vector3 local = new Vector3();
    private final Vector3 normal = new Vector3();
    private final Vector3 work = new Vector3();

    public PolyhedronLocator(Mesh mesh, double x, double y, double z) {
        this.mesh = mesh;
        position = new Vector3().set(x, y, z);
    }

    private void load(int cell, int side) {
        local.set(position).subtract(fan.load(mesh, cell, side).origin);
        normal.setFaceVector(mesh, cell, side).scale(1 / mesh.faceArea(cell, side));
    }

    @Override
    public boolean touches(int cell, int side) {
        load(cell, side);
        double area = mesh.faceArea(cell, side);
        double roundOff = 4 * Math.ulp(Math.abs(mesh.x(cell)) + Math.abs(mesh.y(cell)) + Math.abs(mesh.z(cell)));
        double slack = ON_SIDE * Math.min(area / fan.diameter(), mesh.volume(cell) / area) + roundOff;
        return Math.abs(fan.height(local, normal, slack)) <= slack;
    }

    /** The solid angles of the faces add to 4π inside and to 0 outside. */
    @Override
    public boolean isInside(int cell) {
        double angle = 0;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            load(cell, side);
            angle += fan.solidAngle(local);
        }
        return angle > 2 * Math.PI;
    }

    /** The wall sags by diameter × turn / 8. The sharpest turn short of a corner counts, since a cylinder is straight one way. */
    @Override
    public boolean isOnArc(int face, int[] neighbours) {
        load(mesh.boundaryCell(face), mesh.boundarySide(face));
        double turn = 0;
        for (int other : neighbours) {
            work.setFaceVector(mesh, mesh.boundaryCell(other), mesh.boundarySide(other));
            double along = work.dot(normal);
            double angle = Math.atan2(work.setCross(work, normal).length(), along);
            boolean convex = work.setPoint(mesh, mesh.cells() + other)
                            .subtract(fan.origin)
                            .subtract(fan.hub)
                            .dot(normal)
                    < 0;
            turn = convex && angle <= SHARPEST_ARC ? Math.max(turn, angle) : turn;
        }
        double sag = SAG_MARGIN * fan.diameter() * turn / 8;
        // Above an edge, the position can be beside both faces.
        return Math.abs(fan.height(local, normal, sag * turn)) <= sag;
    }
}
