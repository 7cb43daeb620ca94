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

    /**
     * Factorises the rows from {@code from} up to {@code terms}; those before are done. They go in threes, since three
     * sums at once cost little more than one.
     */
    void factorise(int from, int terms) {
        int row = from;
        for (; (terms - row) % 3 > 0; row++) {
            eliminate(row, 1);
        }
        for (; row < terms; row += 3) {
            reduce(1, row, n[row], n[row + 1], n[row + 2]);
            eliminate(row, row);
            eliminate(row + 1, row);
            eliminate(row + 2, row);
        }
    }

    /** Replaces some entries of three vectors b by those of L⁻¹ b; those before are done. */
    void reduce(int from, int to, double[] a, double[] b, double[] c) {
        for (int row = from; row < to; row++) {
            double[] factors = n[row];
            double forA = a[row];
            double forB = b[row];
            double forC = c[row];
            for (int k = 0; k < row; k++) {
                double factor = factors[k];
                forA -= factor * a[k];
                forB -= factor * b[k];
                forC -= factor * c[k];
            }
            a[row] = forA;
            b[row] = forB;
            c[row] = forC;
        }
    }

    /** Takes three vectors from L⁻¹ b to N⁻¹ b, for a fit of the first terms alone. */
    void substitute(int terms, double[][] reduced, double[][] solved) {
        double[][] rows = n;
        double[] a = solved[0];
        double[] b = solved[1];
        double[] c = solved[2];
        for (int row = terms - 1; row >= 0; row--) {
            double per = perPivot[row];
            double forA = reduced[0][row] * per;
            double forB = reduced[1][row] * per;
            double forC = reduced[2][row] * per;
            for (int k = terms - 1; k > row; k--) {
                double factor = rows[k][row];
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
        factorise(0, terms + 1);
        for (int row = terms - 1; row >= 0; row--) {
            coefficients[row] = n[terms][row];
            for (int k = row + 1; k < terms; k++) {
                coefficients[row] -= n[k][row] * coefficients[k];
            }
        }
        return 1 / perPivot[terms];
    }

    private void eliminate(int row, int firstColumn) {
        double[] entries = n[row];
        double[] per = perPivot;
        for (int column = firstColumn; column < row; column++) {
            double[] above = n[column];
            double sum = entries[column];
            for (int k = 0; k < column; k++) {
                sum -= entries[k] * above[k];
            }
            entries[column] = sum;
        }
        double pivot = entries[row];
        for (int k = 0; k < row; k++) {
            double entry = entries[k];
            double factor = entry * per[k];
            pivot -= factor * entry;
            entries[k] = factor;
        }
        perPivot[row] = 1 / pivot;
    }
}
