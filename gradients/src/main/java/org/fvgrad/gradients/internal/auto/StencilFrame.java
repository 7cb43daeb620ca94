package org.fvgrad.gradients.internal.auto;

import java.util.Arrays;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * Coordinates (u, v, w) in which a stencil is straight and round, with the identity as their mean products, and the
 * weights of its points. They are x, y and z − q(x, y) of a {@link Layer}, made orthonormal in that order. So w is across
 * the layer, and in the plane v is 0.
 */
final class StencilFrame {
    /** A stencil with more points keeps the nearest. Those of a hexahedron all fit, and 1 kB holds the coefficients. */
    private static final int MOST_POINTS = 28;

    /** A point with less weight is dropped, so that round-off does not choose among points at one distance. */
    private static final double LEAST_WEIGHT = 1e-9;

    int size;
    boolean plane;
    double[] u = new double[0];
    double[] v = u;
    double[] w = u;
    double[] weight = u;

    /** The x, y and z of each point. */
    double[] x = u;

    double[] y = u;
    double[] z = u;

    /** The derivatives of u, v and w by x, y and z at the cell's centre. The others are 0. */
    double uByX;

    double vByX;
    double vByY;
    double wByX;
    double wByY;
    double wByZ;

    private double[] bend = u;
    private double[] ranked = u;
    private int[] kept = new int[0];
    private final Vector3 r = new Vector3();

    void place(Neighbourhood points, Layer layer) {
        size = points.size;
        plane = points.dimension == 2;
        if (u.length < size) {
            u = new double[2 * size];
            v = u.clone();
            w = u.clone();
            weight = u.clone();
            bend = u.clone();
            ranked = u.clone();
            x = u.clone();
            y = u.clone();
            z = u.clone();
            kept = new int[u.length];
        }
        for (int i = 0; i < size; i++) {
            layer.toAxes(r.set(points.get(i).r));
            double height = layer.bend(r);
            bend[i] = height;
            u[i] = x[i] = r.x;
            v[i] = y[i] = r.y;
            z[i] = r.z;
            w[i] = r.z - height;
            weight[i] = 1;
        }
        makeRound(u, v, w, size);
        if (size > MOST_POINTS) {
            keepNearest(points);
        }
    }

    /** Orthogonalising the components keeps the digits that their moments would lose. */
    private void makeRound(double[] u, double[] v, double[] w, int size) {
        double uu = 0;
        double uv = 0;
        double uw = 0;
        for (int i = 0; i < size; i++) {
            uu += u[i] * u[i];
            uv += u[i] * v[i];
            uw += u[i] * w[i];
        }
        double vOnU = uv / uu;
        double wOnU = uw / uu;
        double vv = 0;
        double vw = 0;
        for (int i = 0; i < size; i++) {
            v[i] -= vOnU * u[i];
            w[i] -= wOnU * u[i];
            vv += v[i] * v[i];
            vw += v[i] * w[i];
        }
        double wOnV = plane ? 0 : vw / vv;
        double ww = 0;
        for (int i = 0; i < size; i++) {
            w[i] -= wOnV * v[i];
            ww += w[i] * w[i];
        }
        uByX = Math.sqrt(size / uu);
        vByY = plane ? 0 : Math.sqrt(size / vv);
        wByZ = Math.sqrt(size / ww);
        vByX = -vOnU * vByY;
        wByX = (wOnV * vOnU - wOnU) * wByZ;
        wByY = -wOnV * wByZ;
        for (int i = 0; i < size; i++) {
            u[i] *= uByX;
            v[i] *= vByY;
            w[i] *= wByZ;
        }
    }

    /** The weights fall to 0 at the first point that is dropped, so that the fit moves smoothly with the mesh. */
    private void keepNearest(Neighbourhood points) {
        for (int i = 0; i < size; i++) {
            weight[i] = u[i] * u[i] + v[i] * v[i] + w[i] * w[i];
            ranked[i] = weight[i];
        }
        double perReach = 1 / Selection.nthSmallest(ranked, size, MOST_POINTS);
        int count = points.acrossFaces;
        for (int i = count; i < size; i++) {
            weight[i] = 1 - weight[i] * perReach;
            kept[count] = i;
            // By the sign bit: a branch would be guessed wrong half the time.
            count += (int) (Double.doubleToRawLongBits(LEAST_WEIGHT - weight[i]) >>> 63);
        }
        Arrays.fill(weight, 0, points.acrossFaces, 1);
        for (int to = points.acrossFaces; to < count; to++) {
            int from = kept[to];
            points.swap(from, to);
            x[to] = x[from];
            y[to] = y[from];
            z[to] = z[from];
            u[to] = u[from];
            v[to] = v[from];
            w[to] = w[from];
            bend[to] = bend[from];
            weight[to] = weight[from];
        }
        size = count;
        points.size = count;
    }

    /** Makes w linear in x, y and z. */
    void unbend() {
        for (int i = 0; i < size; i++) {
            w[i] += wByZ * bend[i];
            bend[i] = 0;
        }
    }
}
