package org.fvgrad.validation.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as findings and tables show them. One that was not measured (NaN) is a dash. */
public final class Digits {
    private static final String MISSING = "–";

    private Digits() {}

    /** Three significant digits with an exponent, such as {@code 6.13e-6}. */
    public static String error(double value) {
        if (!Double.isFinite(value)) {
            return MISSING;
        }
        String text = String.format(Locale.ROOT, "%.2e", value);
        int split = text.indexOf('e') + 1;
        return value == 0 ? "0" : text.substring(0, split) + Integer.parseInt(text.substring(split));
    }

    /** A fraction in per cent, to two significant digits. */
    public static String percent(double fraction) {
        return new BigDecimal(100 * fraction, new MathContext(2)).toPlainString() + "%";
    }

    /** Two decimals, such as {@code 1.98}. */
    public static String order(double value) {
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, "%.2f", Math.abs(value) < 0.005 ? 0 : value)
                : MISSING;
    }

    /** Two significant digits, or three from 100 up, such as {@code 0.83} and {@code 113}. */
    public static String ratio(double value) {
        if (!(Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6)) {
            return error(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(Math.abs(value) < 100 ? 2 : 3));
        return rounded.setScale(Math.max(rounded.scale(), Math.abs(value) < 9.95 ? 1 : 0))
                .toPlainString();
    }
}
