package org.fvgrad.grids.internal.support;

import org.fvgrad.grids.Mesh;

/**
 * A mutable vector for set-up code; z is 0 in the plane. Keep a few for each thread and reuse them: the quick compiler
 * does not remove allocations. Every method that returns a vector changes this one and returns it.
 */
public final class Vector3 {
    public double x;
    public double y;
    public double z;

    public Vector3 set(double newX, double newY, double newZ) {
        x = newX;
        y = newY;
        z = newZ;
        return this;
    }

    public Vector3 set(Vector3 v) {
        return set(v.x, v.y, v.z);
    }

    public Vector3 setScaled(double factor, Vector3 v) {
        return set(factor * v.x, factor * v.y, factor * v.z);
    }

    public Vector3 scale(double factor) {
        return set(factor * x, factor * y, factor * z);
    }

    public Vector3 subtract(Vector3 v) {
        return set(x - v.x, y - v.y, z - v.z);
    }

    public Vector3 addScaled(double factor, Vector3 v) {
        return set(x + factor * v.x, y + factor * v.y, z + factor * v.z);
    }

    /** a × b. Either may be this vector. */
    public Vector3 setCross(Vector3 a, Vector3 b) {
        return set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
    }

    /** Reads the components that a field has from this place on. */
    public Vector3 load(double[] field, int at, int dimension) {
        return set(field[at], field[at + 1], dimension == 2 ? 0 : field[at + 2]);
    }

    public void store(double[] field, int at, int dimension) {
        field[at] = x;
        field[at + 1] = y;
        if (dimension == 3) {
            field[at + 2] = z;
        }
    }

    public double component(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public double dot(Vector3 v) {
        return x * v.x + y * v.y + z * v.z;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The centre of a cell or of a boundary face. */
    public Vector3 setPoint(Mesh mesh, int point) {
        return set(mesh.x(point), mesh.y(point), mesh.z(point));
    }

    public Vector3 setNode(Mesh mesh, int node) {
        return set(mesh.nodeX(node), mesh.nodeY(node), mesh.nodeZ(node));
    }

    public Vector3 setFaceCentre(Mesh mesh, int cell, int side) {
        return set(mesh.faceX(cell, side), mesh.faceY(cell, side), mesh.faceZ(cell, side));
    }

    /** S, which points out of the cell. */
    public Vector3 setFaceVector(Mesh mesh, int cell, int side) {
        return set(mesh.faceVectorX(cell, side), mesh.faceVectorY(cell, side), mesh.faceVectorZ(cell, side));
    }
}
