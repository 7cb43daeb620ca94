package org.fvgrad.gradients.internal.stencil;

import org.fvgrad.grids.internal.support.Vector3;

/** The 3×3 solve. Where the weights favour one direction it pivots completely, as cofactors would lose every digit. */
final class Elimination {
    /** A pivot this small against the terms that were summed into it is round-off, whatever the scale or aspect ratio. */
    private static final double SINGULAR = 32 * Math.ulp(1.0);

    /** Cofactors serve if the determinant is this share of the cube of the matrix's norm. For the identity it is 0.19. */
    private static final double ROUND = 0.01;

    private final double[] a = new double[9];

    /** For each entry, the sum of the sizes of its terms. */
    private final double[] size = new double[9];

    /** The rows and columns in the order of the pivots. */
    private final int[] row = new int[3];

    private final int[] column = new int[3];
    private final double[] perPivot = new double[3];
    private final double[] b = new double[3];

    /** Whether {@link #inverse} holds the inverse, in the place of the factors. */
    private boolean inverted;

    private final double[] inverse = new double[9];

    void setRow(int i, double x, double y, double z) {
        a[3 * i] = x;
        a[3 * i + 1] = y;
        a[3 * i + 2] = z;
        row[i] = column[i] = i;
    }

    /** Inverts a matrix that is so far from singular that cofactors lose nothing. Returns its determinant, or else 0. */
    private double invert() {
        double xx = a[4] * a[8] - a[5] * a[7];
        double yx = a[5] * a[6] - a[3] * a[8];
        double zx = a[3] * a[7] - a[4] * a[6];
        double determinant = a[0] * xx + a[1] * yx + a[2] * zx;
        double square = 0;
        for (double entry : a) {
            square += entry * entry;
        }
        double per = 1 / determinant;
        if (!(Math.abs(determinant) > ROUND * square * Math.sqrt(square) && Double.isFinite(per + determinant))) {
            return 0;
        }
        inverse[0] = per * xx;
        inverse[1] = per * (a[2] * a[7] - a[1] * a[8]);
        inverse[2] = per * (a[1] * a[5] - a[2] * a[4]);
        inverse[3] = per * yx;
        inverse[4] = per * (a[0] * a[8] - a[2] * a[6]);
        inverse[5] = per * (a[2] * a[3] - a[0] * a[5]);
        inverse[6] = per * zx;
        inverse[7] = per * (a[1] * a[6] - a[0] * a[7]);
        inverse[8] = per * (a[0] * a[4] - a[1] * a[3]);
        return determinant;
    }

    /** Returns the determinant, or 0 if the matrix is singular. */
    double factorise() {
        double determinant = invert();
        inverted = determinant != 0;
        return inverted ? determinant : eliminate();
    }

    private double eliminate() {
        for (int i = 0; i < a.length; i++) {
            size[i] = Math.abs(a[i]);
        }
        double determinant = 1;
        for (int k = 0; k < 3; k++) {
            determinant *= choosePivot(k);
            double pivot = a[at(k, k)];
            perPivot[k] = 1 / pivot;
            if (!(Math.abs(pivot) > SINGULAR * size[at(k, k)]) || !Double.isFinite(perPivot[k])) {
                return 0;
            }
            determinant *= pivot;
            for (int i = k + 1; i < 3; i++) {
                double factor = a[at(i, k)] * perPivot[k];
                a[at(i, k)] = factor;
                for (int j = k + 1; j < 3; j++) {
                    a[at(i, j)] -= factor * a[at(k, j)];
                    size[at(i, j)] += Math.abs(factor) * size[at(k, j)];
                }
            }
        }
        // Three sound pivots may have a product too small for a double.
        return determinant == 0 ? Double.MIN_VALUE : determinant;
    }

    /** Brings the largest entry that is left to place k, and returns the sign of that permutation. */
    private int choosePivot(int k) {
        int bestRow = k;
        int bestColumn = k;
        double most = 0;
        for (int i = k; i < 3; i++) {
            for (int j = k; j < 3; j++) {
                if (Math.abs(a[at(i, j)]) > most) {
                    most = Math.abs(a[at(i, j)]);
                    bestRow = i;
                    bestColumn = j;
                }
            }
        }
        return swap(row, k, bestRow) * swap(column, k, bestColumn);
    }

    private static int swap(int[] order, int i, int j) {
        int kept = order[i];
        order[i] = order[j];
        order[j] = kept;
        return i == j ? 1 : -1;
    }

    private int at(int i, int j) {
        return 3 * row[i] + column[j];
    }

    /** Replaces v by A⁻¹ v. */
    Vector3 solve(Vector3 v) {
        double[] m = inverse;
        return inverted
                ? v.set(
                        m[0] * v.x + m[1] * v.y + m[2] * v.z,
                        m[3] * v.x + m[4] * v.y + m[5] * v.z,
                        m[6] * v.x + m[7] * v.y + m[8] * v.z)
                : substitute(v);
    }

    private Vector3 substitute(Vector3 v) {
        b[0] = v.x;
        b[1] = v.y;
        b[2] = v.z;
        double first = b[row[0]];
        double second = b[row[1]] - a[at(1, 0)] * first;
        double third = (b[row[2]] - a[at(2, 0)] * first - a[at(2, 1)] * second) * perPivot[2];
        second = (second - a[at(1, 2)] * third) * perPivot[1];
        b[column[0]] = (first - a[at(0, 1)] * second - a[at(0, 2)] * third) * perPivot[0];
        b[column[1]] = second;
        b[column[2]] = third;
        return v.set(b[0], b[1], b[2]);
    }
}
