package org.fvgrad.gradients;

import java.util.Arrays;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.CellShape;

/**
 * NGG: Green-Gauss with the mean of its two nodes' values on each interior face. A node's value is that of the plane
 * fitted, unweighted, to the cells and boundary faces that touch it (the pseudo-Laplacian weights), so the scheme is
 * exact for linear fields.
 */
record NodeGreenGauss() implements CellRule {
    /** Points whose moments, in the cell's own lengths, have a determinant this small lie on a line. */
    private static final double COLLINEAR = 1e-9;

    @Override
    public void fill(Neighbourhood points) {
        points.collect(Stencil.VERTICES_AND_BOUNDARY);
        if (points.incomplete) {
            GreenGauss.SELF_CORRECTED.fill(points);
            return;
        }
        Mesh mesh = points.mesh;
        int cell = points.cell;
        CellShape shape = CellShape.of(mesh, cell);
        Arrays.fill(points.kx, 0, points.size, 0);
        Arrays.fill(points.ky, 0, points.size, 0);
        int before = mesh.firstSide(cell + 1) - 1;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); before = side++) {
            double sx = mesh.faceVectorX(cell, side) / mesh.area(cell);
            double sy = mesh.faceVectorY(cell, side) / mesh.area(cell);
            if (mesh.across(side) >= mesh.cells()) {
                int i = points.indexOf(mesh.across(side));
                points.kx[i] += sx;
                points.ky[i] += sy;
                sx = 0;
                sy = 0;
            }
            if (mesh.across(before) < mesh.cells()) {
                sx += mesh.faceVectorX(cell, before) / mesh.area(cell);
                sy += mesh.faceVectorY(cell, before) / mesh.area(cell);
            }
            int node = mesh.startNode(side);
            // A node between only two cells has no plane of its own, and takes that of the whole stencil.
            if (!addNode(points, shape, node, false, sx / 2, sy / 2)
                    && !addNode(points, shape, node, true, sx / 2, sy / 2)) {
                throw points.degenerate("its points do not span the plane. Mend the mesh there.");
            }
        }
    }

    /** Adds (sx, sy) times the node's value to the gradient, if the chosen points determine that value. */
    private static boolean addNode(
            Neighbourhood points, CellShape shape, int node, boolean wholeStencil, double sx, double sy) {
        Mesh mesh = points.mesh;
        // The cell itself is one of the points, at the origin.
        int count = 1;
        double meanU = 0;
        double meanV = 0;
        double uu = 0;
        double uv = 0;
        double vv = 0;
        for (int i = 0; i < points.size; i++) {
            if (wholeStencil || touches(mesh, points.point[i], node)) {
                double u = along(shape, points.rx[i], points.ry[i]);
                double v = across(shape, points.rx[i], points.ry[i]);
                count++;
                meanU += u;
                meanV += v;
                uu += u * u;
                uv += u * v;
                vv += v * v;
            }
        }
        meanU /= count;
        meanV /= count;
        uu -= count * meanU * meanU;
        uv -= count * meanU * meanV;
        vv -= count * meanV * meanV;
        double determinant = uu * vv - uv * uv;
        if (!(determinant > COLLINEAR * (uu * vv + 1))) {
            return false;
        }
        double x = mesh.nodeX(node) - mesh.x(points.cell);
        double y = mesh.nodeY(node) - mesh.y(points.cell);
        double toU = along(shape, x, y) - meanU;
        double toV = across(shape, x, y) - meanV;
        double slopeU = (vv * toU - uv * toV) / determinant;
        double slopeV = (uu * toV - uv * toU) / determinant;
        for (int i = 0; i < points.size; i++) {
            if (wholeStencil || touches(mesh, points.point[i], node)) {
                double weight = 1.0 / count
                        + slopeU * (along(shape, points.rx[i], points.ry[i]) - meanU)
                        + slopeV * (across(shape, points.rx[i], points.ry[i]) - meanV);
                points.kx[i] += weight * sx;
                points.ky[i] += weight * sy;
            }
        }
        return true;
    }

    private static double along(CellShape shape, double x, double y) {
        return (x * shape.axisX() + y * shape.axisY()) / shape.length();
    }

    private static double across(CellShape shape, double x, double y) {
        return (y * shape.axisX() - x * shape.axisY()) / shape.thickness();
    }

    private static boolean touches(Mesh mesh, int point, int node) {
        if (point >= mesh.cells()) {
            int face = point - mesh.cells();
            int side = mesh.boundarySide(face);
            return mesh.startNode(side) == node || mesh.endNode(mesh.boundaryCell(face), side) == node;
        }
        for (int side = mesh.firstSide(point); side < mesh.firstSide(point + 1); side++) {
            if (mesh.startNode(side) == node) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean needsBoundaryFaces() {
        return true;
    }
}
