package org.fvgrad.problems.internal.formula;

import java.util.Arrays;
import org.apache.commons.math3.analysis.differentiation.DSCompiler;

/**
 * The rules of differentiation for one layout of derivatives, over a block of points. The product and chain rules are
 * those of Commons Math's {@link DSCompiler}, used on flat arrays so that nothing is allocated for a point. Values are
 * always {@link Operation}'s own, so that they do not depend on the order asked for.
 */
final class Rules {
    /** How many numbers a point has: the value first, then its derivatives. */
    final int size;

    private final DSCompiler compiler;
    private final double[] slopes = new double[3];
    private final double[] first;
    private final double[] second;

    Rules(int variables, int order) {
        compiler = DSCompiler.getCompiler(variables, order);
        size = compiler.getSize();
        first = new double[size];
        second = new double[size];
    }

    /** Where a point keeps the derivative of these orders, one for each variable. */
    int index(int[] orders) {
        return compiler.getPartialDerivativeIndex(orders);
    }

    void function(Operation function, double[] u, double[] out, int end) {
        for (int at = 0; at < end; at += size) {
            Slopes.of(function, u[at], slopes);
            chain(u, at, out, at);
        }
    }

    void power(double[] u, double exponent, double[] out, int end) {
        for (int at = 0; at < end; at += size) {
            Slopes.ofPower(u[at], exponent, slopes);
            chain(u, at, out, at);
        }
    }

    void product(double[] a, double[] b, double[] out, int end) {
        for (int at = 0; at < end; at += size) {
            compiler.multiply(a, at, b, at, out, at);
            out[at] = a[at] * b[at];
        }
    }

    /** The remaining operations of two or three operands. */
    void other(Operation operation, double[] a, double[] b, double[] c, double[] out, int end) {
        for (int at = 0; at < end; at += size) {
            switch (operation) {
                case DIVIDE -> quotient(a, b, at, out, at);
                case POW -> variablePower(a, b, at, out);
                case ATAN2 -> angle(a, b, at, out);
                case MIN -> System.arraycopy(a[at] <= b[at] ? a : b, at, out, at, size);
                case MAX -> System.arraycopy(a[at] >= b[at] ? a : b, at, out, at, size);
                case IF -> System.arraycopy(a[at] != 0 ? b : c, at, out, at, size);
                default -> Arrays.fill(out, at, at + size, 0);
            }
            out[at] = operation.apply(a[at], b[at], c[at]);
        }
    }

    private void quotient(double[] a, double[] b, int at, double[] out, int outAt) {
        slopes[0] = 1 / b[at];
        slopes[1] = -slopes[0] * slopes[0];
        slopes[2] = -2 * slopes[0] * slopes[1];
        chain(b, at, first, 0);
        compiler.multiply(a, at, first, 0, out, outAt);
    }

    /** a^b = exp(b log a). */
    private void variablePower(double[] a, double[] b, int at, double[] out) {
        Slopes.of(Operation.LOG, a[at], slopes);
        chain(a, at, first, 0);
        compiler.multiply(b, at, first, 0, second, 0);
        Slopes.of(Operation.EXP, second[0], slopes);
        chain(second, 0, out, at);
    }

    /** Up to a constant, atan2(a, b) is both atan(a/b) and -atan(b/a): take the smaller quotient. */
    private void angle(double[] a, double[] b, int at, double[] out) {
        boolean flat = Math.abs(a[at]) <= Math.abs(b[at]);
        quotient(flat ? a : b, flat ? b : a, at, second, 0);
        double secant = 1 + second[0] * second[0];
        slopes[1] = (flat ? 1 : -1) / secant;
        slopes[2] = -2 * second[0] * slopes[1] / secant;
        chain(second, 0, out, at);
    }

    private void chain(double[] u, int at, double[] out, int outAt) {
        if (!Double.isFinite(slopes[1] + slopes[2]) && isFlat(u, at)) {
            // As in sqrt(max(x, 0)) for x < 0: an infinite slope of what does not change.
            slopes[1] = 0;
            slopes[2] = 0;
        }
        compiler.compose(u, at, slopes, out, outAt);
        out[outAt] = slopes[0];
    }

    private boolean isFlat(double[] u, int at) {
        for (int k = 1; k < size; k++) {
            if (u[at + k] != 0) {
                return false;
            }
        }
        return true;
    }
}
