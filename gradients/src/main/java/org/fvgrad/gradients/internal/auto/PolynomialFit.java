package org.fvgrad.gradients.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A weighted least-squares fit of a polynomial to the values of a stencil and of its own cell, which counts as one more
 * point: a fit that is forced through it lets that cell's value feed itself under strong convection.
 *
 * <p>The term uᵃ vᵇ wᶜ has the number 100a + 10b + c, so that a product of terms is the sum of their numbers.
 */
final class PolynomialFit {
    private static final Terms IN_PLANE = new Terms(true);
    private static final Terms IN_SPACE = new Terms(false);
    private static final int MOST_TERMS = IN_SPACE.number.length;

    /** The terms by degree. Those of degree 4 are without w. */
    private static final class Terms {
        final int[] number;

        /** A penalty is on the coefficient of a term times the root of its multiplicity, and so turns with the frame. */
        final double[] perMultiplicity;

        /** How many have at most each degree. */
        final int[] upTo = new int[5];

        Terms(boolean plane) {
            List<Integer> all = new ArrayList<>();
            for (int degree = 0; degree <= 4; degree++) {
                for (int c = 0; c <= degree % 4; c++) {
                    for (int b = 0; b <= (plane ? 0 : degree - c); b++) {
                        all.add(100 * (degree - b - c) + 10 * b + c);
                    }
                }
                upTo[degree] = all.size();
            }
            number = all.stream().mapToInt(Integer::intValue).toArray();
            perMultiplicity = Arrays.stream(number)
                    .mapToDouble(t -> perMultiplicity(t / 100, t / 10 % 10, t % 10))
                    .toArray();
        }

        private static double perMultiplicity(int a, int b, int c) {
            double[] factorial = {1, 1, 2, 6, 24};
            return factorial[a] * factorial[b] * factorial[c] / factorial[a + b + c];
        }
    }

    private final StencilFrame frame;
    private final NormalEquations normal = new NormalEquations(MOST_TERMS);
    private final double[] moment = new double[807];

    /** For each of ∂/∂x, ∂/∂y and ∂/∂z, the polynomial whose value at a point, times its weight, is its coefficient. */
    private final double[][] solved = new double[3][MOST_TERMS];

    private final double[] byNumber = new double[401];

    /** For each point, its weight times the powers of u, and of u and v, that are at hand. */
    private double[] byU = new double[0];

    private double[] byUv = byU;

    PolynomialFit(StencilFrame frame) {
        this.frame = frame;
    }

    /** Prepares the fits up to a degree on the frame as it stands. */
    void sumMoments(int degree) {
        int size = frame.size;
        if (byU.length < size) {
            byU = new double[2 * size];
            byUv = new double[2 * size];
        }
        Arrays.fill(byU, 0, size, 1);
        for (int a = 0; a <= 2 * degree; a++) {
            sumPowersOfW(100 * a, a, byU, a == 0 ? frame.weight : frame.u, byU);
            for (int b = 1; !frame.plane && a + b <= 2 * degree; b++) {
                sumPowersOfW(100 * a + 10 * b, a + b, b == 1 ? byU : byUv, frame.v, byUv);
            }
        }
        moment[0] += 1;
    }

    /** Multiplies each point's product by one more factor, and sums it times the powers of w that can occur with it. */
    private void sumPowersOfW(int number, int degree, double[] product, double[] factor, double[] next) {
        double[] w = frame.w;
        int size = frame.size;
        double m0 = 0;
        double m1 = 0;
        double m2 = 0;
        double m3 = 0;
        double m4 = 0;
        double m5 = 0;
        double m6 = 0;
        for (int i = 0; i < size; i++) {
            double term = product[i] * factor[i];
            double z = w[i];
            next[i] = term;
            m0 += term;
            m1 += term *= z;
            if (degree < 6) {
                m2 += term *= z;
                m3 += term *= z;
            }
            if (degree < 3) {
                m4 += term *= z;
                m5 += term *= z;
                m6 += term * z;
            }
        }
        moment[number] = m0;
        moment[number + 1] = m1;
        moment[number + 2] = m2;
        moment[number + 3] = m3;
        moment[number + 4] = m4;
        moment[number + 5] = m5;
        moment[number + 6] = m6;
    }

    /**
     * Fits the terms up to a degree. The quadratic ones have one penalty, and higher ones theirs by their power of w: 0,
     * 1 or more.
     */
    void solve(int degree, double quadratic, double withoutW, double withW, double withMoreW, Estimate into) {
        Terms terms = frame.plane ? IN_PLANE : IN_SPACE;
        int[] number = terms.number;
        int count = terms.upTo[degree];
        for (int row = 0; row < count; row++) {
            double[] entries = normal.n[row];
            int own = number[row];
            for (int column = 0; column <= row; column++) {
                entries[column] = moment[own + number[column]];
            }
            if (row >= terms.upTo[1]) {
                double penalty =
                        row < terms.upTo[2] ? quadratic : own % 10 == 0 ? withoutW : own % 10 == 1 ? withW : withMoreW;
                entries[row] += penalty * terms.perMultiplicity[row];
            }
            solved[0][row] = solved[1][row] = solved[2][row] = 0;
        }
        int atW = terms.upTo[1] - 1;
        solved[0][1] = frame.uByX;
        solved[0][2] = frame.vByX;
        solved[1][2] = frame.vByY;
        solved[0][atW] = frame.wByX;
        solved[1][atW] = frame.wByY;
        solved[2][atW] = frame.wByZ;
        normal.solve(count, solved[0], solved[1], solved[2]);

        into.resize(frame.size);
        evaluate(number, count, solved[0], into.x);
        if (!frame.plane) {
            evaluate(number, count, solved[1], into.y);
        }
        evaluate(number, count, solved[2], into.z);
    }

    private void evaluate(int[] number, int count, double[] polynomial, double[] into) {
        double[] c = byNumber;
        for (int term = 0; term < number.length; term++) {
            c[number[term]] = term < count ? polynomial[term] : 0;
        }
        for (int i = 0; i < frame.size; i++) {
            double u = frame.u[i];
            double w = frame.w[i];
            double sum = c[0]
                    + w * (c[1] + w * (c[2] + w * c[3]))
                    + u * (c[100] + w * (c[101] + w * c[102]) + u * (c[200] + w * c[201] + u * (c[300] + u * c[400])));
            if (!frame.plane) {
                double v = frame.v[i];
                double once = c[10] + w * (c[11] + w * c[12]) + u * (c[110] + w * c[111] + u * (c[210] + u * c[310]));
                double twice = c[20] + w * c[21] + u * (c[120] + u * c[220]);
                sum += v * (once + v * (twice + v * (c[30] + u * c[130] + v * c[40])));
            }
            into[i] = frame.weight[i] * sum;
        }
    }
}
