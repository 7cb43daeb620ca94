package org.fvgrad.gradients.internal.auto;

import org.fvgrad.grids.internal.support.Vector3;

/** The coefficients that one fit gives the points of a stencil, in the axes of a {@link Layer}: z is across it. */
final class Estimate {
    double[] x = new double[0];
    double[] y = x;
    double[] z = x;
    int size;

    /** The rows of I − Σ k rᵀ. */
    private final Vector3 defectX = new Vector3();

    private final Vector3 defectY = new Vector3();
    private final Vector3 defectZ = new Vector3();
    private final Vector3 term = new Vector3();

    void resize(int newSize) {
        size = newSize;
        if (x.length < size) {
            x = new double[2 * size];
            y = new double[2 * size];
            z = new double[2 * size];
        }
    }

    /** Keeps a share of these, and takes the rest from others. */
    void keep(double share, Estimate rest) {
        keepAlong(share, rest);
        keepAcross(share, rest);
    }

    void keepAlong(double share, Estimate rest) {
        blend(x, share, rest.x);
        blend(y, share, rest.y);
    }

    void keepAcross(double share, Estimate rest) {
        blend(z, share, rest.z);
    }

    /** Finds what these coefficients miss of a linear field's gradient, and returns its size. */
    double findDefect(StencilFrame frame) {
        defectX.set(1, 0, 0);
        defectY.set(0, frame.plane ? 0 : 1, 0);
        defectZ.set(0, 0, 1);
        for (int i = 0; i < size; i++) {
            term.set(frame.x[i], frame.y[i], frame.z[i]);
            defectX.addScaled(-x[i], term);
            defectY.addScaled(-y[i], term);
            defectZ.addScaled(-z[i], term);
        }
        return Math.sqrt(defectX.dot(defectX) + defectY.dot(defectY) + defectZ.dot(defectZ));
    }

    /** Takes what was found missing from coefficients that are exact. */
    void mendDefect(Estimate exact) {
        for (int i = 0; i < size; i++) {
            term.set(exact.x[i], exact.y[i], exact.z[i]);
            x[i] += defectX.dot(term);
            y[i] += defectY.dot(term);
            z[i] += defectZ.dot(term);
        }
    }

    private void blend(double[] own, double share, double[] rest) {
        for (int i = 0, end = share < 1 ? size : 0; i < end; i++) {
            // A fit that has broken down must leave no NaN behind.
            own[i] = share > 0 ? share * own[i] + (1 - share) * rest[i] : rest[i];
        }
    }
}
