package org.fvgrad.gradients.internal.auto;

import java.util.Arrays;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * The surface z = s·(x, y) + q(x, y), with q quadratic, whose height above it varies least among the vertices of each cell
 * of a stencil. Centres would not do: they lie off a bent layer by an amount that depends on the shape of their cells.
 */
final class Paraboloid {
    private static final double ROOT_TWO = Math.sqrt(2);

    /** The terms x, x², y, √2 xy and y², of which the plane has two. */
    private static final int MOST_TERMS = 5;

    double slopeX;
    double slopeY;

    /** The root mean square of a vertex's distance from the mean of its cell: along an axis, and across the layer. */
    double length;

    double thickness;

    private final NormalEquations normal = new NormalEquations(MOST_TERMS + 1);
    private final Vector3 r = new Vector3();
    private final double[] c = new double[MOST_TERMS];
    private final double[] mean = new double[MOST_TERMS + 1];

    /** For each vertex of one cell: the terms, and then z. */
    private double[][] rows = new double[0][];

    private int terms;

    void fit(Neighbourhood points, Layer axes, double cellThinness) {
        boolean plane = points.dimension == 2;
        terms = plane ? 2 : MOST_TERMS;
        double[][] n = normal.n;
        for (double[] row : n) {
            Arrays.fill(row, 0);
        }
        int vertices = add(points, axes, points.cell);
        for (int i = 0; i < points.size; i++) {
            vertices += points.get(i).isBoundaryFace() ? 0 : add(points, axes, points.get(i).point);
        }
        length = Math.sqrt((plane ? n[0][0] : (n[0][0] + n[2][2]) / 2) / vertices);

        // A single column of cells shows no curvature. This takes the layer to turn by less than a radian in a cell.
        double ridge = vertices * Math.pow(length * length / cellThinness, 2);
        for (int term = 1; term < terms; term++) {
            n[term][term] += term == 2 ? 0 : ridge;
        }
        Arrays.fill(c, 0);
        double residual = normal.regress(terms, c);
        thickness = Math.max(Math.sqrt(Math.max(0, residual) / vertices), 1e-8 * length);
        slopeX = c[0];
        slopeY = c[2];
    }

    double bend(double x, double y) {
        return x * (c[1] * x + ROOT_TWO * c[3] * y) + c[4] * y * y;
    }

    /** Adds the vertices of a cell, and returns their number. */
    private int add(Neighbourhood points, Layer axes, int cell) {
        Mesh mesh = points.mesh;
        int count = mesh.vertices(cell);
        if (rows.length < count) {
            rows = new double[2 * count][MOST_TERMS + 1];
        }
        Arrays.fill(mean, 0);
        for (int i = 0; i < count; i++) {
            axes.toAxes(r.setNode(mesh, mesh.vertex(cell, i)).subtract(points.centre));
            double[] row = rows[i];
            row[0] = r.x;
            row[1] = r.x * r.x;
            row[2] = r.y;
            row[3] = ROOT_TWO * r.x * r.y;
            row[4] = r.y * r.y;
            row[terms] = r.z;
            for (int a = 0; a <= terms; a++) {
                mean[a] += row[a];
            }
        }
        double share = 1.0 / count;
        for (int i = 0; i < count; i++) {
            double[] row = rows[i];
            for (int a = 0; a <= terms; a++) {
                row[a] -= share * mean[a];
                double[] sums = normal.n[a];
                for (int b = 0; b <= a; b++) {
                    sums[b] += row[a] * row[b];
                }
            }
        }
        return count;
    }
}
