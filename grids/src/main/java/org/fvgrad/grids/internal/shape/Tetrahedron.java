package org.fvgrad.grids.internal.shape;

import static org.fvgrad.grids.internal.mesh.Tolerances.LARGEST;

import org.fvgrad.grids.internal.support.Vector3;

/** A short cut past the fans for the commonest cell. Keep one for each thread. */
public final class Tetrahedron {
    /** A volume of this part of the cube of the edges, and of what round-off can give, is beyond doubt. */
    private static final double PLAIN = 1e-10;

    private final double[] x;
    private final double[] y;
    private final double[] z;

    /** The edges from the first vertex to the others. */
    private final Vector3 u = new Vector3();

    private final Vector3 v = new Vector3();
    private final Vector3 w = new Vector3();
    private int origin;

    public Tetrahedron(double[][] nodes) {
        x = nodes[0];
        y = nodes[1];
        z = nodes[2];
    }

    /** Returns the volume, which is positive if a, b and c run anticlockwise as seen from d. */
    public double load(int a, int b, int c, int d) {
        origin = a;
        u.set(x[b] - x[a], y[b] - y[a], z[b] - z[a]);
        v.set(x[c] - x[a], y[c] - y[a], z[c] - z[a]);
        w.set(x[d] - x[a], y[d] - y[a], z[d] - z[a]);
        return ((u.y * v.z - u.z * v.y) * w.x + (u.z * v.x - u.x * v.z) * w.y + (u.x * v.y - u.y * v.x) * w.z) / 6;
    }

    /** Whether a tetrahedron of the loaded edges and this volume can have no collapsed edge and no flat face. */
    public boolean isPlain(double volume) {
        double square = u.dot(u) + v.dot(v) + w.dot(w);
        double size = Math.sqrt(square) + Math.abs(x[origin]) + Math.abs(y[origin]) + Math.abs(z[origin]);
        return Math.abs(volume) > PLAIN * square * size + 1 / (LARGEST * LARGEST * LARGEST);
    }

    public void putCentroid(double[][] centres, int cell) {
        centres[0][cell] = x[origin] + (u.x + v.x + w.x) / 4;
        centres[1][cell] = y[origin] + (u.y + v.y + w.y) / 4;
        centres[2][cell] = z[origin] + (u.z + v.z + w.z) / 4;
    }
}
