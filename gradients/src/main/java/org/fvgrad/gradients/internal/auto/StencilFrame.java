package org.fvgrad.gradients.internal.auto;

import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * Coordinates (u, v) in which a stencil is straight and round: u = x/L and v = (y − κx²/2 − s x)/T, with x along the
 * axis of a {@link Layer}. The shear s and the lengths L and T make the means of u², v² and uv equal to 1, 1 and 0.
 */
final class StencilFrame {
    double[] u = new double[0];
    double[] v = u;

    /** 1/T. */
    double perThickness;

    private double perLength;
    private double shear;

    void place(Neighbourhood points, Layer layer) {
        int size = points.size;
        if (u.length < size) {
            u = new double[2 * size];
            v = u.clone();
        }
        double xx = 0;
        double xv = 0;
        for (int i = 0; i < size; i++) {
            Vector3 r = points.get(i).r;
            double x = r.x * layer.axisX + r.y * layer.axisY;
            u[i] = x;
            v[i] = r.y * layer.axisX - r.x * layer.axisY - layer.curvature * x * x / 2;
            xx += x * x;
            xv += x * v[i];
        }
        shear = xv / xx;
        double vv = 0;
        for (int i = 0; i < size; i++) {
            v[i] -= shear * u[i];
            vv += v[i] * v[i];
        }
        perLength = Math.sqrt(size / xx);
        perThickness = Math.sqrt(size / vv);
        for (int i = 0; i < size; i++) {
            u[i] *= perLength;
            v[i] *= perThickness;
        }
    }

    double squaredDistance(int i) {
        return u[i] * u[i] + v[i] * v[i];
    }

    /** ∂/∂x at the cell's centre, from ∂/∂u and ∂/∂y. */
    double along(double byU, double byY) {
        return byU * perLength - shear * byY;
    }
}
