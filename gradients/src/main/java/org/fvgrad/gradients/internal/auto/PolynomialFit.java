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

    /** The same, halfway through the solve. */
    private final double[][] reduced = new double[3][MOST_TERMS];
    /** How many terms are factorised, and with what penalties. A fit that starts alike takes them over. */
    private int factorised;

    private final double[] penalties = new double[MOST_TERMS];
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
        factorised = 0;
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
        int count = terms.upTo[degree];
        for (int row = terms.upTo[1]; row < count; row++) {
            int ofW = terms.number[row] % 10;
            double penalty = row < terms.upTo[2] ? quadratic : ofW == 0 ? withoutW : ofW == 1 ? withW : withMoreW;
            if (row < factorised && penalty != penalties[row]) {
                factorised = row;
            }
            penalties[row] = penalty;
        }
        if (factorised < count) {
            factorise(terms, count);
        }
        normal.substitute(count, reduced, solved);
        into.resize(frame.size);
        evaluate(terms, degree, solved[0], into.x);
        if (!frame.plane) {
            evaluate(terms, degree, solved[1], into.y);
        }
        evaluate(terms, degree, solved[2], into.z);
    }

    private void factorise(Terms terms, int count) {
        int[] number = terms.number;
        double[] moments = moment;
        double[] byX = reduced[0];
        double[] byY = reduced[1];
        double[] byZ = reduced[2];
        for (int row = factorised; row < count; row++) {
            double[] entries = normal.n[row];
            int own = number[row];
            for (int column = 0; column <= row; column++) {
                entries[column] = moments[own + number[column]];
            }
            entries[row] += row < terms.upTo[1] ? 0 : penalties[row] * terms.perMultiplicity[row];
            byX[row] = byY[row] = byZ[row] = 0;
        }
        if (factorised == 0) {
            int atW = terms.upTo[1] - 1;
            byX[1] = frame.uByX;
            byX[2] = frame.vByX;
            byY[2] = frame.vByY;
            byX[atW] = frame.wByX;
            byY[atW] = frame.wByY;
            byZ[atW] = frame.wByZ;
        }
        normal.factorise(factorised, count);
        normal.reduce(factorised, count, byX, byY, byZ);
        factorised = count;
    }

    private void evaluate(Terms terms, int degree, double[] polynomial, double[] into) {
        double[] c = byNumber;
        int[] number = terms.number;
        for (int term = terms.upTo[degree] - 1; term >= 0; term--) {
            c[number[term]] = polynomial[term];
        }
        double[] us = frame.u;
        double[] vs = frame.v;
        double[] ws = frame.w;
        double[] weight = frame.weight;
        boolean space = !frame.plane;
        for (int i = 0, size = frame.size; i < size; i++) {
            double u = us[i];
            double w = ws[i];
            double sum = c[0] + u * c[100] + w * c[1];
            if (degree > 2) {
                sum += u * (u * (c[200] + w * c[201] + u * c[300]) + w * (c[101] + w * c[102]))
                        + w * w * (c[2] + w * c[3]);
            } else if (degree == 2) {
                sum += u * (u * c[200] + w * c[101]) + w * w * c[2];
            }
            double v = space ? vs[i] : 0;
            if (space && degree > 2) {
                double once = c[10] + w * (c[11] + w * c[12]) + u * (c[110] + w * c[111] + u * c[210]);
                sum += v * (once + v * (c[20] + w * c[21] + u * c[120] + v * c[30]));
            } else if (space) {
                sum += v * (degree == 2 ? c[10] + w * c[11] + u * c[110] + v * c[20] : c[10]);
            }
            if (degree == 4) {
                sum += u * u * u * u * c[400];
                sum += space ? v * (u * u * (u * c[310] + v * c[220]) + v * v * (u * c[130] + v * c[40])) : 0;
            }
            into[i] = weight[i] * sum;
        }
    }
}
