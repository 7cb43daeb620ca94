package org.fvgrad.grids.internal;

import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.shape.Inertia;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * The rectangle or the box that has a cell's second moments. The signs of its axes are arbitrary.
 *
 * @param axisX the x component of the unit vector along the long side
 * @param normalX the x component of the unit vector along the short side
 * @param length the long side
 * @param width the middle side of a box; of a rectangle, the long one
 * @param thickness the short side
 */
public record CellShape(
        double axisX,
        double axisY,
        double axisZ,
        double normalX,
        double normalY,
        double normalZ,
        double length,
        double width,
        double thickness) {
    public static CellShape of(Mesh mesh, int cell) {
        return mesh.dimension() == 2 ? ofPolygon(mesh, cell) : ofPolyhedron(mesh, cell);
    }

    private static CellShape ofPolyhedron(Mesh mesh, int cell) {
        Inertia inertia = new Inertia(mesh, cell, longestSide(mesh, cell));
        Vector3 axis = inertia.axis(0);
        Vector3 normal = inertia.axis(2);
        return new CellShape(
                axis.x,
                axis.y,
                axis.z,
                normal.x,
                normal.y,
                normal.z,
                inertia.side(0),
                inertia.side(1),
                inertia.side(2));
    }

    private static CellShape ofPolygon(Mesh mesh, int cell) {
        // Moments in a frame along the longest side: in any other, those of a thin cell cancel.
        int longest = longestSide(mesh, cell);
        double unit = mesh.faceLength(cell, longest);
        double ex = -mesh.faceVectorY(cell, longest) / unit;
        double ey = mesh.faceVectorX(cell, longest) / unit;
        int origin = mesh.startNode(longest);
        double area = 0;
        double mu = 0;
        double mv = 0;
        double uu = 0;
        double uv = 0;
        double vv = 0;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            double ax = (mesh.nodeX(mesh.startNode(side)) - mesh.nodeX(origin)) / unit;
            double ay = (mesh.nodeY(mesh.startNode(side)) - mesh.nodeY(origin)) / unit;
            double bx = (mesh.nodeX(mesh.endNode(cell, side)) - mesh.nodeX(origin)) / unit;
            double by = (mesh.nodeY(mesh.endNode(cell, side)) - mesh.nodeY(origin)) / unit;
            double au = ax * ex + ay * ey;
            double av = ay * ex - ax * ey;
            double bu = bx * ex + by * ey;
            double bv = by * ex - bx * ey;
            double cross = au * bv - bu * av;
            area += cross / 2;
            mu += (au + bu) * cross / 6;
            mv += (av + bv) * cross / 6;
            uu += (au * au + au * bu + bu * bu) * cross / 12;
            vv += (av * av + av * bv + bv * bv) * cross / 12;
            uv += (2 * au * av + au * bv + bu * av + 2 * bu * bv) * cross / 24;
        }
        return principal(
                ex, ey, unit, (uu - mu * mu / area) / area, (uv - mu * mv / area) / area, (vv - mv * mv / area) / area);
    }

    private static CellShape principal(double ex, double ey, double unit, double uu, double uv, double vv) {
        double half = (uu - vv) / 2;
        double radius = Math.sqrt(half * half + uv * uv);
        double major = (uu + vv) / 2 + radius;
        double minor = (uu * vv - uv * uv) / major;
        double u = half >= 0 ? half + radius : uv;
        double v = half >= 0 ? uv : radius - half;
        double norm = Math.sqrt(u * u + v * v);
        double cos = norm > 0 ? u / norm : 1;
        double sin = norm > 0 ? v / norm : 0;
        double x = cos * ex - sin * ey;
        double y = sin * ex + cos * ey;
        double length = unit * Math.sqrt(12 * major);
        return new CellShape(x, y, 0, -y, x, 0, length, length, unit * Math.sqrt(12 * minor));
    }

    /** The longest side of a cell, or in 3D the largest: a cheap guide to its axes. */
    public static int longestSide(Mesh mesh, int cell) {
        int longest = mesh.firstSide(cell);
        double most = 0;
        for (int side = longest; side < mesh.firstSide(cell + 1); side++) {
            double sx = mesh.faceVectorX(cell, side);
            double sy = mesh.faceVectorY(cell, side);
            double sz = mesh.dimension() == 3 ? mesh.faceVectorZ(cell, side) : 0;
            if (sx * sx + sy * sy + sz * sz > most) {
                most = sx * sx + sy * sy + sz * sz;
                longest = side;
            }
        }
        return longest;
    }

    /** The component of a vector along the long side, in lengths. */
    public double along(double x, double y, double z) {
        return (x * axisX + y * axisY + z * axisZ) / length;
    }

    /** The component of a vector along the middle side, in widths; 0 in 2D. */
    public double aside(double x, double y, double z) {
        return (x * (normalY * axisZ - normalZ * axisY)
                        + y * (normalZ * axisX - normalX * axisZ)
                        + z * (normalX * axisY - normalY * axisX))
                / width;
    }

    /** The component of a vector along the short side, in thicknesses. */
    public double across(double x, double y, double z) {
        return (x * normalX + y * normalY + z * normalZ) / thickness;
    }

    /** The square root of the ratio of the greatest principal second moment to the least. */
    public double aspectRatio() {
        return length / thickness;
    }
}
