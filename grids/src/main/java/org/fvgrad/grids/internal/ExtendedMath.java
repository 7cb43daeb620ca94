package org.fvgrad.grids.internal;

import org.apache.commons.numbers.core.DD;

/**
 * Elementary functions in double-double arithmetic, good to about 30 digits for arguments of moderate size. Where the
 * result is not a finite, normal number, they return what {@link StrictMath} does.
 */
public final class ExtendedMath {
    public static final DD PI = DD.ofSum(3.141592653589793, 1.2246467991473532e-16);

    private static final DD HALF_PI = PI.scalb(-1);
    private static final DD LN_2 = DD.ofSum(0.6931471805599453, 2.3190468138462996e-17);
    private static final DD[] INVERSE_FACTORIALS = inverseFactorials(29);

    /** e^x - 1 is summed at x / 2^HALVINGS, where this many terms are enough. */
    private static final int EXP_TERMS = 13;

    private static final int HALVINGS = 5;
    private static final double LARGEST_EXPONENT = 700;

    /** From here on, reducing an angle with 32 digits of π is no better than working in double. */
    private static final double LARGEST_ANGLE = 1e15;

    private ExtendedMath() {}

    private static DD[] inverseFactorials(int last) {
        DD[] values = new DD[last + 1];
        values[0] = DD.ONE;
        for (int k = 1; k <= last; k++) {
            values[k] = values[k - 1].divide(k);
        }
        return values;
    }

    public static DD exp(DD x) {
        if (!(Math.abs(x.hi()) < LARGEST_EXPONENT)) {
            return DD.of(StrictMath.exp(x.hi()));
        }
        int twos = (int) Math.rint(x.hi() / LN_2.hi());
        return smallExpm1(x.subtract(LN_2.multiply(twos))).add(1).scalb(twos);
    }

    /** e^x - 1, without the cancellation near zero. */
    public static DD expm1(DD x) {
        if (!(x.hi() < LARGEST_EXPONENT)) {
            return exp(x);
        }
        return Math.abs(x.hi()) < 0.35 ? smallExpm1(x) : exp(x).subtract(1);
    }

    private static DD smallExpm1(DD x) {
        DD small = x.scalb(-HALVINGS);
        DD sum = INVERSE_FACTORIALS[EXP_TERMS];
        for (int k = EXP_TERMS - 1; k >= 1; k--) {
            sum = sum.multiply(small).add(INVERSE_FACTORIALS[k]);
        }
        sum = sum.multiply(small);
        for (int k = 0; k < HALVINGS; k++) {
            sum = sum.multiply(sum.add(2));
        }
        return sum;
    }

    /** One step of Halley's method on e^y = x triples the digits of the logarithm in double. */
    public static DD log(DD x) {
        double start = StrictMath.log(x.hi());
        if (!(Math.abs(start) < LARGEST_EXPONENT)) {
            return DD.of(start);
        }
        DD power = exp(DD.of(start));
        return x.subtract(power).divide(x.add(power)).scalb(1).add(start);
    }

    /** x^p for x ≥ 0. Whole and half exponents need no logarithm, and are much faster. */
    public static DD pow(DD x, double p) {
        if (!(x.hi() > 0 && x.isFinite())) {
            return DD.of(StrictMath.pow(x.hi(), p));
        }
        if (p >= 0 && p <= 8 && p == Math.rint(p)) {
            DD product = p == 0 ? DD.ONE : x;
            for (int i = 1; i < p; i++) {
                product = product.multiply(x);
            }
            return product;
        }
        if (Math.abs(p) <= 64 && 2 * p == Math.rint(2 * p)) {
            return p == Math.rint(p) ? x.pow((int) p) : x.sqrt().pow((int) (2 * p));
        }
        return exp(log(x).multiply(p));
    }

    public static DD tanh(DD x) {
        if (!(Math.abs(x.hi()) < 40)) {
            return DD.of(StrictMath.tanh(x.hi()));
        }
        DD grown = expm1(x.scalb(1));
        return grown.divide(grown.add(2));
    }

    public static DD sin(DD x) {
        return shiftedSine(x, 0);
    }

    public static DD cos(DD x) {
        return shiftedSine(x, 1);
    }

    /** sin(x + quarters π/2). */
    private static DD shiftedSine(DD x, int quarters) {
        if (!(Math.abs(x.hi()) < LARGEST_ANGLE)) {
            return DD.of(quarters == 0 ? StrictMath.sin(x.hi()) : StrictMath.cos(x.hi()));
        }
        double turns = Math.rint(x.hi() / HALF_PI.hi());
        DD rest = x.subtract(HALF_PI.multiply(turns));
        int quadrant = Math.floorMod((long) turns + quarters, 4);
        DD value = quadrant % 2 == 0 ? alternatingSeries(rest, 1).multiply(rest) : alternatingSeries(rest, 0);
        return quadrant < 2 ? value : value.negate();
    }

    /** Σ (-x²)^k / (2k + first)!. */
    private static DD alternatingSeries(DD x, int first) {
        DD factor = x.square().negate();
        DD sum = DD.ZERO;
        for (int k = INVERSE_FACTORIALS.length - 2 + first; k >= 0; k -= 2) {
            sum = sum.multiply(factor).add(INVERSE_FACTORIALS[k]);
        }
        return sum;
    }

    /** Turns the point back by its angle in double. What is left of the angle equals its own tangent. */
    public static DD atan2(DD y, DD x) {
        DD start = DD.of(StrictMath.atan2(y.hi(), x.hi()));
        DD sin = sin(start);
        DD cos = cos(start);
        DD rest =
                y.multiply(cos).subtract(x.multiply(sin)).divide(x.multiply(cos).add(y.multiply(sin)));
        return rest.isFinite() ? start.add(rest) : start;
    }
}
