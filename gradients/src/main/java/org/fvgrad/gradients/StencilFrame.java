package org.fvgrad.gradients;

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

    /** R along and across the axis. */
    private double[] x = u;

    private double[] y = u;

    void place(Neighbourhood points, Layer layer) {
        int size = points.size;
        if (u.length < size) {
            u = new double[points.point.length];
            v = u.clone();
            x = u.clone();
            y = u.clone();
        }
        double xx = 0;
        double xv = 0;
        for (int i = 0; i < size; i++) {
            x[i] = points.rx[i] * layer.axisX + points.ry[i] * layer.axisY;
            y[i] = points.ry[i] * layer.axisX - points.rx[i] * layer.axisY;
            v[i] = y[i] - layer.curvature * x[i] * x[i] / 2;
            xx += x[i] * x[i];
            xv += x[i] * v[i];
        }
        shear = xv / xx;
        double vv = 0;
        for (int i = 0; i < size; i++) {
            v[i] -= shear * x[i];
            vv += v[i] * v[i];
        }
        perLength = Math.sqrt(size / xx);
        perThickness = Math.sqrt(size / vv);
        for (int i = 0; i < size; i++) {
            u[i] = x[i] * perLength;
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

    /**
     * Puts coefficients through the projection formula as its weight vectors V. They change by little more than
     * round-off, and are then exact for linear fields whatever the penalties were.
     *
     * @return false if Σ V R is far from the identity: the fit has broken down
     */
    boolean makeExact(int size, double[] along, double[] across) {
        double m11 = 0;
        double m12 = 0;
        double m21 = 0;
        double m22 = 0;
        for (int i = 0; i < size; i++) {
            m11 += along[i] * x[i];
            m12 += along[i] * y[i];
            m21 += across[i] * x[i];
            m22 += across[i] * y[i];
        }
        double determinant = m11 * m22 - m12 * m21;
        if (!(Math.abs(determinant - 1) < 0.5)) {
            return false;
        }
        double inverse = 1 / determinant;
        for (int i = 0; i < size; i++) {
            double first = (m22 * along[i] - m12 * across[i]) * inverse;
            across[i] = (m11 * across[i] - m21 * along[i]) * inverse;
            along[i] = first;
        }
        return true;
    }
}
