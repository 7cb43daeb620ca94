package org.fvgrad.grids.internal;

import org.fvgrad.grids.Mesh;

/**
 * The rectangle that has a cell's second moments.
 *
 * @param axisX the x component of the unit vector along the long axis; its sign is arbitrary
 * @param length the rectangle's long side
 * @param thickness its short side
 */
public record CellShape(double axisX, double axisY, double length, double thickness) {
    public static CellShape of(Mesh mesh, int cell) {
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
        return new CellShape(
                cos * ex - sin * ey, sin * ex + cos * ey, unit * Math.sqrt(12 * major), unit * Math.sqrt(12 * minor));
    }

    /** The longest side of a cell: a cheap guide to its long axis. */
    public static int longestSide(Mesh mesh, int cell) {
        int longest = mesh.firstSide(cell);
        double most = 0;
        for (int side = longest; side < mesh.firstSide(cell + 1); side++) {
            double sx = mesh.faceVectorX(cell, side);
            double sy = mesh.faceVectorY(cell, side);
            if (sx * sx + sy * sy > most) {
                most = sx * sx + sy * sy;
                longest = side;
            }
        }
        return longest;
    }

    /** The square root of the ratio of the principal second moments. */
    public double aspectRatio() {
        return length / thickness;
    }
}
