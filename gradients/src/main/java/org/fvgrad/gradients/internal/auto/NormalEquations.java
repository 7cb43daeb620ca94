package org.fvgrad.gradients.internal.auto;

/** The normal matrix N of a small least-squares fit. An infinite entry on its diagonal leaves that term out. */
final class NormalEquations {
    /** The lower triangle of N, and then L of N = L D Lᵀ. */
    final double[][] n;

    private final double[] perPivot;

    NormalEquations(int mostTerms) {
        n = new double[mostTerms][mostTerms];
        perPivot = new double[mostTerms];
    }

    /** Replaces the first entries of three vectors b by those of N⁻¹ b. Three at once cost little more than one. */
    void solve(int terms, double[] a, double[] b, double[] c) {
        for (int row = 0; row < terms; row++) {
            eliminate(row);
            double[] factors = n[row];
            double forA = a[row];
            double forB = b[row];
            double forC = c[row];
            for (int k = 0; k < row; k++) {
                forA -= factors[k] * a[k];
                forB -= factors[k] * b[k];
                forC -= factors[k] * c[k];
            }
            a[row] = forA;
            b[row] = forB;
            c[row] = forC;
        }
        for (int row = terms - 1; row >= 0; row--) {
            double forA = a[row] * perPivot[row];
            double forB = b[row] * perPivot[row];
            double forC = c[row] * perPivot[row];
            for (int k = row + 1; k < terms; k++) {
                double factor = n[k][row];
                forA -= factor * a[k];
                forB -= factor * b[k];
                forC -= factor * c[k];
            }
            a[row] = forA;
            b[row] = forB;
            c[row] = forC;
        }
    }

    /** Fits the quantity in the row after the terms, and returns the least sum of squares, penalties included. */
    double regress(int terms, double[] coefficients) {
        for (int row = 0; row <= terms; row++) {
            eliminate(row);
        }
        for (int row = terms - 1; row >= 0; row--) {
            coefficients[row] = n[terms][row];
            for (int k = row + 1; k < terms; k++) {
                coefficients[row] -= n[k][row] * coefficients[k];
            }
        }
        return 1 / perPivot[terms];
    }

    private void eliminate(int row) {
        double[] entries = n[row];
        for (int column = 1; column < row; column++) {
            double[] above = n[column];
            double sum = entries[column];
            for (int k = 0; k < column; k++) {
                sum -= entries[k] * above[k];
            }
            entries[column] = sum;
        }
        double pivot = entries[row];
        for (int k = 0; k < row; k++) {
            double factor = entries[k] * perPivot[k];
            pivot -= factor * entries[k];
            entries[k] = factor;
        }
        perPivot[row] = 1 / pivot;
    }
}
