package org.fvgrad.gradients.internal.auto;

import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * How much a gradient amplifies errors in the values, where a solver uses it. If each value had an error of variance 1,
 * this would be the variance of g·(x_f − C), in the mean over the cell's faces with weights ‖S‖² or 1. It is 1/8 for a central
 * difference on a line.
 */
final class Noise {
    /** Whether all faces count alike: a flow along a thin cell passes through its small ones. */
    private final boolean even;

    private final Vector3 r = new Vector3();

    /** The weighted mean of r rᵀ, for r = x_f − C. */
    private double xx;

    private double xy;
    private double xz;
    private double yy;
    private double yz;
    private double zz;

    Noise(boolean even) {
        this.even = even;
    }

    void measure(Neighbourhood points, Layer layer) {
        xx = xy = xz = yy = yz = zz = 0;
        Mesh mesh = points.mesh;
        int faces = mesh.firstSide(points.cell + 1) - mesh.firstSide(points.cell);
        for (int side = mesh.firstSide(points.cell); side < mesh.firstSide(points.cell + 1); side++) {
            layer.toAxes(points.toFace(side, r));
            double weight = even ? 1.0 / faces : layer.faceWeight(points, side);
            xx += weight * r.x * r.x;
            xy += weight * r.x * r.y;
            xz += weight * r.x * r.z;
            yy += weight * r.y * r.y;
            yz += weight * r.y * r.z;
            zz += weight * r.z * r.z;
        }
    }

    /** The noise of a gradient, without what it owes to a layer that passes through the cell with these slopes. */
    double of(Estimate k, double slopeX, double slopeY) {
        double[] xs = k.x;
        double[] ys = k.y;
        double[] zs = k.z;
        double sum = 0;
        double ownX = 0;
        double ownY = 0;
        double ownZ = 0;
        // The cell's own coefficient comes last. It is minus the sum of the others.
        for (int i = 0, size = k.size; i <= size; i++) {
            double z = i < size ? zs[i] : ownZ;
            double x = i < size ? xs[i] + slopeX * z : ownX;
            double y = i < size ? ys[i] + slopeY * z : ownY;
            sum += x * (xx * x + 2 * (xy * y + xz * z)) + y * (yy * y + 2 * yz * z) + zz * z * z;
            ownX += x;
            ownY += y;
            ownZ += z;
        }
        return sum;
    }

    /** The noise of the derivative across the layer alone. */
    double across(Estimate k) {
        double sum = 0;
        double own = 0;
        for (int i = 0; i < k.size; i++) {
            sum += k.z[i] * k.z[i];
            own += k.z[i];
        }
        return zz * (sum + own * own);
    }
}
