package org.fvgrad.gradients.internal.auto;

import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * The layer of thin cells that a cell lies in, if any, as the paraboloid z = s·(x, y) + q(x, y). The axis z is across the
 * cell, and in the plane y is always 0. It is measured afresh for each cell.
 */
final class Layer {
    /** The thinness up to which a cell is ordinary, and from which it lies in a layer. */
    private static final double ORDINARY = 3;

    private static final double THIN = 10;

    /** A thin cell has 0.9 of Σ ‖S‖² along one axis. Well below that, the axis is not worth finding. */
    private static final double NEARLY_THIN = 0.8;

    /** The share of the layer's thickness by which its height may jump at a face. */
    private static final double MOST_JUMP = 0.25;

    /** From 0 among ordinary cells to 1 in a layer of thin ones. The next three mean nothing where it is 0. */
    double presence;

    /** How far the vertices of the stencil's cells lie apart along the layer, over how far they do across it. */
    double thinness;

    double slopeX;
    double slopeY;

    private final Vector3 axisX = new Vector3();
    private final Vector3 axisY = new Vector3();
    private final Vector3 axisZ = new Vector3();
    private final Vector3 r = new Vector3();
    private final Paraboloid surface = new Paraboloid();
    private boolean plane;

    /** Whether the axes are the cell's own. Those of the mesh serve for an ordinary cell. */
    private boolean turned;

    private double perSquaredFaces;

    void measure(Neighbourhood points) {
        plane = points.dimension == 2;
        presence = 0;
        double own = findAxes(points);
        if (own > ORDINARY) {
            surface.fit(points, this, own);
            thinness = surface.length / surface.thickness;
            slopeX = surface.slopeX;
            slopeY = surface.slopeY;
            // A sliver among ordinary cells is no layer. The rise is smooth, so that no grid can sit on a threshold.
            double t = Math.min(1, (Math.min(own, thinness) - ORDINARY) / (THIN - ORDINARY));
            presence = t > 0 ? t * t * (3 - 2 * t) : 0;
        }
    }

    /** Lays z along the principal axis of Σ S Sᵀ, if the cell may be thin, and then returns its thinness. */
    private double findAxes(Neighbourhood points) {
        int first = points.mesh.firstSide(points.cell);
        int end = points.mesh.firstSide(points.cell + 1);
        int largest = first;
        double sum = 0;
        double most = 0;
        for (int side = first; side < end; side++) {
            double square = points.faceVector(side).dot(points.faceVector(side));
            sum += square;
            largest = square > most ? side : largest;
            most = square > most ? square : most;
        }
        perSquaredFaces = 1 / sum;
        axisZ.set(points.faceVector(largest));
        turned = turnToPrincipal(points, first, end) > NEARLY_THIN;
        if (!turned) {
            return 0;
        }
        // Each round gains a digit in a cell that is thin.
        for (int round = 0; round < 14; round++) {
            turnToPrincipal(points, first, end);
        }
        axisZ.scale(1 / axisZ.length());
        axisX.setCross(axisZ, plane || Math.abs(axisZ.z) < 0.6 ? r.set(0, 0, 1) : r.set(1, 0, 0));
        axisY.setCross(axisZ, axisX.scale(1 / axisX.length()));
        double across = 0;
        double along = 0;
        for (int side = first; side < end; side++) {
            toAxes(r.set(points.faceVector(side)));
            across += r.z * r.z;
            along += r.x * r.x + r.y * r.y;
        }
        return Math.sqrt(across / along);
    }

    /** A round of the power method. It returns the estimate of the largest eigenvalue, over the trace. */
    private double turnToPrincipal(Neighbourhood points, int first, int end) {
        r.setScaled(perSquaredFaces / axisZ.length(), axisZ);
        axisZ.set(0, 0, 0);
        for (int side = first; side < end; side++) {
            Vector3 s = points.faceVector(side);
            axisZ.addScaled(s.dot(r), s);
        }
        return axisZ.length();
    }

    /** ‖S‖² over its sum in the cell. */
    double faceWeight(Neighbourhood points, int side) {
        Vector3 s = points.faceVector(side);
        return s.dot(s) * perSquaredFaces;
    }

    /** Replaces a vector of the mesh by its components x, y and z. */
    Vector3 toAxes(Vector3 v) {
        if (turned) {
            return v.set(v.dot(axisX), v.dot(axisY), v.dot(axisZ));
        }
        return plane ? v.set(v.x, 0, v.y) : v;
    }

    void toMesh(double x, double y, double z, Vector3 into) {
        if (turned) {
            into.setScaled(x, axisX).addScaled(y, axisY).addScaled(z, axisZ);
        } else {
            into.set(x, plane ? z : y, plane ? 0 : z);
        }
    }

    /** q(x, y), times the presence. */
    double bend(Vector3 v) {
        return presence == 0 ? 0 : presence * surface.bend(v.x, v.y);
    }

    /**
     * The mean square of the jump that the layer's own height makes at the cell's faces, when both sides extrapolate it
     * exactly, over the square of what is allowed. It is 0 between cells that mirror each other, as triangles and prisms
     * do. At a wall and among tetrahedra it feeds the derivative across the layer back into the flux, with either sign.
     */
    double mismatch(Neighbourhood points) {
        Mesh mesh = points.mesh;
        double sum = 0;
        for (int side = mesh.firstSide(points.cell); side < mesh.firstSide(points.cell + 1); side++) {
            double jump = bend(toAxes(points.toFace(side, r)));
            int other = mesh.across(side);
            r.setFaceCentre(mesh, points.cell, side);
            jump -= bend(toAxes(r.set(r.x - mesh.x(other), r.y - mesh.y(other), r.z - mesh.z(other))));
            sum += faceWeight(points, side) * jump * jump;
        }
        double allowed = MOST_JUMP * surface.thickness;
        return sum / (allowed * allowed);
    }
}
