package org.fvgrad.gradients.internal.auto;

import java.util.Arrays;

/**
 * A weighted least-squares fit of the terms u, v; u², uv, v²; u³, u²v, uv², v³; u⁴ to the differences Δφ, with a penalty
 * on the squares of the higher coefficients. Only the slopes at the origin are wanted: with N the normal matrix and b
 * the terms at a point, its Δφ enters them with its weight times the first two entries of N⁻¹ b.
 */
final class PolynomialFit {
    private static final int[] POWER_OF_U = {1, 0, 2, 1, 0, 3, 2, 1, 0, 4};
    private static final int[] POWER_OF_V = {0, 1, 0, 1, 2, 0, 1, 2, 3, 0};
    private static final int TERMS = POWER_OF_U.length;

    /** Keeps N invertible on any stencil. */
    private static final double LEAST_PENALTY = 1e-8;

    /** The expected square of the coefficient of u⁴, against that of u³. */
    private static final double QUARTIC_SHARE = 0.01;

    /** Σ w uᵃ vᵇ at 7a + b. */
    private final double[] moment = new double[7 * 9];

    /** The lower triangle of N by rows, and then L of N = L D Lᵀ. */
    private final double[] n = new double[TERMS * TERMS];

    private final double[] perPivot = new double[TERMS];

    /** The first two columns of N⁻¹. */
    private final double[] byU = new double[TERMS];

    private final double[] byV = new double[TERMS];
    private double noise;

    /**
     * Fits the first points of a frame.
     *
     * @param quadratic the penalty on √2 uv and v²
     * @param cubic the penalty on u³, √3 u²v, √3 uv² and v³, which is the same in every rotated frame
     * @param freedom divides the penalty on u³ by 1 + freedom, and lets u⁴ in if it is positive
     */
    void solve(StencilFrame frame, double[] weight, int size, double quadratic, double cubic, double freedom) {
        int terms = freedom > 0 ? TERMS : TERMS - 1;
        Arrays.fill(moment, 0);
        for (int i = 0; i < size; i++) {
            addMoments(frame.u[i], frame.v[i], weight[i]);
        }
        for (int row = 0; row < terms; row++) {
            for (int column = 0; column <= row; column++) {
                n[row * TERMS + column] =
                        moment[7 * (POWER_OF_U[row] + POWER_OF_U[column]) + POWER_OF_V[row] + POWER_OF_V[column]];
            }
        }
        penalise(2, LEAST_PENALTY);
        penalise(3, (LEAST_PENALTY + quadratic) / 2);
        penalise(4, LEAST_PENALTY + quadratic);
        penalise(5, LEAST_PENALTY + cubic / (1 + freedom));
        penalise(6, (LEAST_PENALTY + cubic) / 3);
        penalise(7, (LEAST_PENALTY + cubic) / 3);
        penalise(8, LEAST_PENALTY + cubic);
        if (freedom > 0) {
            penalise(9, LEAST_PENALTY + cubic / (QUARTIC_SHARE * freedom));
        }
        factorise(terms);
        substitute(terms);
    }

    private void addMoments(double u, double v, double weight) {
        double v2 = v * v;
        double v3 = v2 * v;
        double w0 = weight;
        double w1 = w0 * u;
        double w2 = w1 * u;
        double w3 = w2 * u;
        double w4 = w3 * u;
        double w5 = w4 * u;
        double w6 = w5 * u;
        double[] m = moment;
        m[2] += w0 * v2;
        m[3] += w0 * v3;
        m[4] += w0 * v2 * v2;
        m[5] += w0 * v2 * v3;
        m[6] += w0 * v3 * v3;
        m[8] += w1 * v;
        m[9] += w1 * v2;
        m[10] += w1 * v3;
        m[11] += w1 * v2 * v2;
        m[12] += w1 * v2 * v3;
        m[14] += w2;
        m[15] += w2 * v;
        m[16] += w2 * v2;
        m[17] += w2 * v3;
        m[18] += w2 * v2 * v2;
        m[21] += w3;
        m[22] += w3 * v;
        m[23] += w3 * v2;
        m[24] += w3 * v3;
        m[28] += w4;
        m[29] += w4 * v;
        m[30] += w4 * v2;
        m[31] += w4 * v3;
        m[35] += w5;
        m[36] += w5 * v;
        m[37] += w5 * v2;
        m[42] += w6;
        m[43] += w6 * v;
        m[49] += w6 * u;
        m[56] += w6 * u * u;
    }

    private void penalise(int term, double penalty) {
        n[term * TERMS + term] += penalty;
    }

    private void factorise(int terms) {
        for (int row = 0; row < terms; row++) {
            int r = row * TERMS;
            for (int column = 1; column < row; column++) {
                double sum = n[r + column];
                for (int k = 0; k < column; k++) {
                    sum -= n[r + k] * n[column * TERMS + k];
                }
                n[r + column] = sum;
            }
            double pivot = n[r + row];
            double forU = row == 0 ? 1 : 0;
            double forV = row == 1 ? 1 : 0;
            for (int k = 0; k < row; k++) {
                double factor = n[r + k] * perPivot[k];
                pivot -= factor * n[r + k];
                forU -= factor * byU[k];
                forV -= factor * byV[k];
                n[r + k] = factor;
            }
            perPivot[row] = 1 / pivot;
            byU[row] = forU;
            byV[row] = forV;
        }
        noise = (variance(2) + variance(3) + variance(4)) / (variance(0) + variance(1));
    }

    /** What a term adds to the variance of the two slopes, after the terms before it. */
    private double variance(int term) {
        return (byU[term] * byU[term] + byV[term] * byV[term]) * Math.abs(perPivot[term]);
    }

    private void substitute(int terms) {
        byU[TERMS - 1] = terms == TERMS ? byU[TERMS - 1] : 0;
        byV[TERMS - 1] = terms == TERMS ? byV[TERMS - 1] : 0;
        for (int row = terms - 1; row >= 0; row--) {
            double forU = byU[row] * perPivot[row];
            double forV = byV[row] * perPivot[row];
            for (int k = row + 1; k < terms; k++) {
                forU -= n[k * TERMS + row] * byU[k];
                forV -= n[k * TERMS + row] * byV[k];
            }
            byU[row] = forU;
            byV[row] = forV;
        }
    }

    /** The variance that the quadratic terms add to the slopes, over that of a linear fit; huge if they are open. */
    double noise() {
        return noise;
    }

    /** The share of a point's Δφ in ∂φ/∂u, per unit of its weight. */
    double slopeU(double u, double v) {
        return polynomial(byU, u, v);
    }

    /** The share of a point's Δφ in ∂φ/∂v, per unit of its weight. */
    double slopeV(double u, double v) {
        return polynomial(byV, u, v);
    }

    private static double polynomial(double[] c, double u, double v) {
        return u * (c[0] + u * (c[2] + u * (c[5] + u * c[9]) + v * c[6]) + v * (c[3] + v * c[7]))
                + v * (c[1] + v * (c[4] + v * c[8]));
    }
}
