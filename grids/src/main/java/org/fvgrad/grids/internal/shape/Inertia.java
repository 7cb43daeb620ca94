package org.fvgrad.grids.internal.shape;

import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/** The principal axes of a polyhedron, and the sides of the box that has its second moments: the longest first. */
public final class Inertia {
    private static final int MOST_SWEEPS = 20;

    private final Vector3[] axes = {new Vector3(), new Vector3(), new Vector3()};

    /** The central second moments for each unit of volume, in the frame of the axes and in units of {@link #unit}. */
    private final double[][] moments = new double[3][3];

    private final double unit;

    /** Starts in a frame along the cell's largest side: in any other, the moments of a thin cell cancel. */
    public Inertia(Mesh mesh, int cell, int largestSide) {
        Fan fan = new Fan().load(mesh, cell, largestSide);
        Vector3 work = new Vector3();
        axes[2].setFaceVector(mesh, cell, largestSide).scale(1 / mesh.faceArea(cell, largestSide));
        for (int i = 0; i < fan.vertices(); i++) {
            work.setCross(axes[2], fan.vertex(i, work).subtract(fan.hub));
            axes[1].set(work.dot(work) > axes[1].dot(axes[1]) ? work : axes[1]);
        }
        unit = axes[1].length();
        axes[0].setCross(axes[1].scale(1 / unit), axes[2]);
        integrate(mesh, cell, fan);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            int rotations = rotate(0, 1) + rotate(0, 2) + rotate(1, 2);
            if (rotations == 0) {
                break;
            }
        }
        order(0, 1);
        order(1, 2);
        order(0, 1);
    }

    /** On a tetrahedron with a corner at the origin, ∫ uv = V (Σ u_i v_i + Σ u_i Σ v_i) / 20. */
    private void integrate(Mesh mesh, int cell, Fan fan) {
        double[] mean = new double[3];
        double[] a = new double[3];
        double[] b = new double[3];
        double[] c = new double[3];
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            fan.load(mesh, cell, side);
            for (int t = 0; t < fan.triangles(); t++) {
                fan.select(t);
                double share = fan.cone() / mesh.volume(cell);
                for (int i = 0; i < 3; i++) {
                    a[i] = fan.a.dot(axes[i]) / unit;
                    b[i] = fan.b.dot(axes[i]) / unit;
                    c[i] = fan.c.dot(axes[i]) / unit;
                    double sum = a[i] + b[i] + c[i];
                    mean[i] += share * sum / 4;
                    for (int j = 0; j <= i; j++) {
                        moments[i][j] +=
                                share * (a[i] * a[j] + b[i] * b[j] + c[i] * c[j] + sum * (a[j] + b[j] + c[j])) / 20;
                    }
                }
            }
        }
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j <= i; j++) {
                moments[i][j] -= mean[i] * mean[j];
                moments[j][i] = moments[i][j];
            }
        }
    }

    /** Jacobi's rotation, which keeps the digits of small moments. Returns 0 if none is needed, and otherwise 1. */
    private int rotate(int p, int q) {
        double mixed = moments[p][q];
        if (mixed * mixed <= 1e-30 * Math.abs(moments[p][p] * moments[q][q])) {
            return 0;
        }
        double cotangent = (moments[q][q] - moments[p][p]) / (2 * mixed);
        double tan = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
        double cos = 1 / Math.sqrt(1 + tan * tan);
        int r = 3 - p - q;
        double rp = moments[r][p];
        double rq = moments[r][q];
        moments[p][p] -= tan * mixed;
        moments[q][q] += tan * mixed;
        setPair(p, q, 0);
        setPair(r, p, cos * (rp - tan * rq));
        setPair(r, q, cos * (rq + tan * rp));
        Vector3 old = axes[p];
        axes[p] = new Vector3().set(old).addScaled(-tan, axes[q]).scale(cos);
        axes[q].addScaled(tan, old).scale(cos);
        return 1;
    }

    private void setPair(int i, int j, double moment) {
        moments[i][j] = moment;
        moments[j][i] = moment;
    }

    private void order(int p, int q) {
        if (moments[p][p] < moments[q][q]) {
            double moment = moments[p][p];
            moments[p][p] = moments[q][q];
            moments[q][q] = moment;
            Vector3 axis = axes[p];
            axes[p] = axes[q];
            axes[q] = axis;
        }
    }

    public Vector3 axis(int index) {
        return axes[index];
    }

    public double side(int index) {
        return unit * Math.sqrt(12 * moments[index][index]);
    }
}
