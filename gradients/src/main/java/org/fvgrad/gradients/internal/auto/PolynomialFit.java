package org.fvgrad.gradients.internal.auto;

import static org.fvgrad.gradients.internal.auto.NormalEquations.LEAST_PENALTY;

import java.util.Arrays;

/**
 * A weighted least-squares fit of the terms u, v; u², uv, v²; u³, u²v, uv², v³; u⁴ to the differences Δφ, with a penalty
 * on the squares of the higher coefficients.
 */
final class PolynomialFit {
    private static final int[] POWER_OF_U = {1, 0, 2, 1, 0, 3, 2, 1, 0, 4};
    private static final int[] POWER_OF_V = {0, 1, 0, 1, 2, 0, 1, 2, 3, 0};
    private static final int TERMS = POWER_OF_U.length;

    /** The expected square of the coefficient of u⁴, against that of u³. */
    private static final double QUARTIC_SHARE = 0.01;

    /** Σ w uᵃ vᵇ at 7a + b. */
    private final double[] moment = new double[7 * 9];

    private final NormalEquations normal = new NormalEquations(2, TERMS);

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
                normal.n[row][column] =
                        moment[7 * (POWER_OF_U[row] + POWER_OF_U[column]) + POWER_OF_V[row] + POWER_OF_V[column]];
            }
        }
        normal.penalise(2, LEAST_PENALTY);
        normal.penalise(3, (LEAST_PENALTY + quadratic) / 2);
        normal.penalise(4, LEAST_PENALTY + quadratic);
        normal.penalise(5, LEAST_PENALTY + cubic / (1 + freedom));
        normal.penalise(6, (LEAST_PENALTY + cubic) / 3);
        normal.penalise(7, (LEAST_PENALTY + cubic) / 3);
        normal.penalise(8, LEAST_PENALTY + cubic);
        if (freedom > 0) {
            normal.penalise(9, LEAST_PENALTY + cubic / (QUARTIC_SHARE * freedom));
        }
        normal.solve(terms);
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

    double noise() {
        return normal.noise();
    }

    /** The share of a point's Δφ in ∂φ/∂u, per unit of its weight. */
    double slopeU(double u, double v) {
        return polynomial(normal.byU, u, v);
    }

    /** The share of a point's Δφ in ∂φ/∂v, per unit of its weight. */
    double slopeV(double u, double v) {
        return polynomial(normal.byV, u, v);
    }

    private static double polynomial(double[] c, double u, double v) {
        return u * (c[0] + u * (c[2] + u * (c[5] + u * c[9]) + v * c[6]) + v * (c[3] + v * c[7]))
                + v * (c[1] + v * (c[4] + v * c[8]));
    }
}
