package org.fvgrad.grids.internal.support;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as messages show them, in every locale. */
public final class Numbers {
    private Numbers() {}

    /** At most six significant digits, without trailing zeros. */
    public static String brief(double value) {
        return rounded(value, 6);
    }

    /** A position, with digits enough to find it far from the origin. */
    public static String position(double x, double y) {
        return position(2, x, y, 0);
    }

    /** The same, with z if the dimension is 3. */
    public static String position(int dimension, double x, double y, double z) {
        return "(" + rounded(x, 9) + ", " + rounded(y, 9) + (dimension == 3 ? ", " + rounded(z, 9) : "") + ")";
    }

    /** One coordinate of a position. */
    public static String coordinate(double value) {
        return rounded(value, 9);
    }

    private static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
        int exponent = decimal.precision() - decimal.scale() - 1;
        return plain ? decimal.toPlainString() : decimal.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
}
