package org.fvgrad.fvm.internal.linear;

/** The small least-squares problem of GMRES, min ‖β e₁ − H y‖, kept triangular by Givens rotations. */
final class HessenbergSystem {
    private final double[][] columns;
    private final double[] cos;
    private final double[] sin;
    private final double[] right;
    private int size;

    HessenbergSystem(double beta, int capacity) {
        columns = new double[capacity][];
        cos = new double[capacity];
        sin = new double[capacity];
        right = new double[capacity + 1];
        right[0] = beta;
    }

    int size() {
        return size;
    }

    double residual() {
        return Math.abs(right[size]);
    }

    /** Adds a column of {@code size() + 2} entries, unless it is not finite or adds nothing. */
    boolean addColumn(double[] h) {
        for (int i = 0; i < size; i++) {
            double upper = cos[i] * h[i] + sin[i] * h[i + 1];
            h[i + 1] = cos[i] * h[i + 1] - sin[i] * h[i];
            h[i] = upper;
        }
        double pivot = Math.hypot(h[size], h[size + 1]);
        if (!(pivot > 0 && Double.isFinite(pivot))) {
            return false;
        }
        cos[size] = h[size] / pivot;
        sin[size] = h[size + 1] / pivot;
        h[size] = pivot;
        right[size + 1] = -sin[size] * right[size];
        right[size] *= cos[size];
        columns[size++] = h;
        return true;
    }

    /** β e₁ − H y for the best y. */
    double[] remainder() {
        double[] r = new double[size + 1];
        r[size] = right[size];
        for (int i = size - 1; i >= 0; i--) {
            r[i] = -sin[i] * r[i + 1];
            r[i + 1] *= cos[i];
        }
        return r;
    }

    double[] solve() {
        double[] y = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            double sum = right[i];
            for (int j = i + 1; j < size; j++) {
                sum -= columns[j][i] * y[j];
            }
            y[i] = sum / columns[i][i];
        }
        return y;
    }
}
