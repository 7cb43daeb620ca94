package org.fvgrad.gradients.internal.auto;

/**
 * The normal matrix N of a polynomial fit whose terms start with the linear ones, and then the quadratic ones. Only the
 * slopes at the origin are wanted: with b the terms at a point, its Δφ enters them with its weight times the first
 * entries of N⁻¹ b.
 */
final class NormalEquations {
    /** A penalty on every term above the linear ones, which keeps N invertible on any stencil. */
    static final double LEAST_PENALTY = 1e-8;

    /** The lower triangle of N, and then L of N = L D Lᵀ. */
    final double[][] n;

    /** The first columns of N⁻¹. In the plane the third is zero. */
    final double[] byU;

    final double[] byV;
    final double[] byW;

    private final int slopes;
    private final double[] perPivot;
    private double noise;

    NormalEquations(int dimension, int mostTerms) {
        slopes = dimension;
        n = new double[mostTerms][mostTerms];
        perPivot = new double[mostTerms];
        byU = new double[mostTerms];
        byV = new double[mostTerms];
        byW = new double[mostTerms];
    }

    void penalise(int term, double penalty) {
        n[term][term] += penalty;
    }

    /** Solves for the first terms; the others get no share. */
    void solve(int terms) {
        for (int row = 0; row < terms; row++) {
            eliminate(row);
        }
        int quadratic = slopes * (slopes + 1) / 2;
        noise = variance(slopes, slopes + quadratic) / variance(0, slopes);
        for (int row = n.length - 1; row >= 0; row--) {
            double forU = row < terms ? byU[row] * perPivot[row] : 0;
            double forV = row < terms ? byV[row] * perPivot[row] : 0;
            double forW = row < terms ? byW[row] * perPivot[row] : 0;
            for (int k = row + 1; k < terms; k++) {
                double factor = n[k][row];
                forU -= factor * byU[k];
                forV -= factor * byV[k];
                forW -= factor * byW[k];
            }
            byU[row] = forU;
            byV[row] = forV;
            byW[row] = forW;
        }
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
        double forU = row == 0 ? 1 : 0;
        double forV = row == 1 ? 1 : 0;
        double forW = row == 2 && slopes == 3 ? 1 : 0;
        for (int k = 0; k < row; k++) {
            double factor = entries[k] * perPivot[k];
            pivot -= factor * entries[k];
            forU -= factor * byU[k];
            forV -= factor * byV[k];
            forW -= factor * byW[k];
            entries[k] = factor;
        }
        perPivot[row] = 1 / pivot;
        byU[row] = forU;
        byV[row] = forV;
        byW[row] = forW;
    }

    /** What some terms add to the variance of the slopes, after the terms before them. */
    private double variance(int from, int to) {
        double sum = 0;
        for (int term = from; term < to; term++) {
            sum += (byU[term] * byU[term] + byV[term] * byV[term] + byW[term] * byW[term]) * Math.abs(perPivot[term]);
        }
        return sum;
    }

    /** The variance that the quadratic terms add to the slopes, over that of a linear fit; huge if they are open. */
    double noise() {
        return noise;
    }
}
