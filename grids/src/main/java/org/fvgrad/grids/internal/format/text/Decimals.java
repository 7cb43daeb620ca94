package org.fvgrad.grids.internal.format.text;

import java.nio.charset.StandardCharsets;

/**
 * Parses decimal numbers from bytes, correctly rounded and several times as fast as {@link Double#parseDouble}, which
 * decides the rare cases that are too close to call. Fortran's {@code 1.0D-3} and {@code 1.0-100} are understood.
 */
public final class Decimals {
    private static final int EXACT_POWERS = 22;
    private static final long FULL = 100_000_000_000_000_000L;

    /** Each power of ten up to 1e44 is exactly {@code HIGH[n] + LOW[n]}. */
    private static final double[] HIGH = new double[2 * EXACT_POWERS + 1];

    private static final double[] LOW = new double[HIGH.length];

    static {
        HIGH[0] = 1;
        for (int n = 1; n < HIGH.length; n++) {
            int factor = n <= EXACT_POWERS ? 1 : EXACT_POWERS;
            double scale = n == 1 ? 10 : HIGH[factor];
            HIGH[n] = HIGH[n - factor] * scale;
            LOW[n] = Math.fma(HIGH[n - factor], scale, -HIGH[n]);
        }
    }

    private int end;

    /** Where the last number ended. */
    public int end() {
        return end;
    }

    /** The number that starts at this index, or NaN. Some byte that is no part of a number must follow it. */
    public double parse(byte[] text, int from) {
        int at = text[from] == '-' || text[from] == '+' ? from + 1 : from;
        int first = at;
        long digits = 0;
        int exponent = 0;
        boolean dropped = false;
        boolean fraction = false;
        for (; ; at++) {
            int digit = text[at] - '0';
            if (digit < 0 || digit > 9) {
                if (text[at] != '.' || fraction) {
                    break;
                }
                fraction = true;
            } else if (digits < FULL) {
                digits = 10 * digits + digit;
                exponent -= fraction ? 1 : 0;
            } else {
                dropped |= digit != 0;
                exponent += fraction ? 0 : 1;
            }
        }
        end = at;
        if (at - first == (fraction ? 1 : 0)) {
            return Double.NaN;
        }
        int written = exponent(text, at, fraction);
        double size = scale(digits, exponent + written, dropped);
        if (Double.isNaN(size)) {
            size = Double.parseDouble(new String(text, first, at - first, StandardCharsets.ISO_8859_1) + "e" + written);
        }
        return text[from] == '-' ? -size : size;
    }

    private int exponent(byte[] text, int from, boolean afterFraction) {
        int lower = text[from] | 0x20;
        boolean letter = lower == 'e' || lower == 'd';
        int sign = letter ? from + 1 : from;
        int first = text[sign] == '-' || text[sign] == '+' ? sign + 1 : sign;
        int at = first;
        int value = 0;
        while (text[at] >= '0' && text[at] <= '9') {
            value = Math.min(10 * value + text[at++] - '0', 100_000);
        }
        // Fortran drops the letter only to make room for a third digit.
        if (letter ? at == first : !(afterFraction && at - first == 3 && value >= 100)) {
            return 0;
        }
        end = at;
        return text[sign] == '-' ? -value : value;
    }

    /** digits × 10^exponent in twice the precision of a double, then rounded; NaN if that leaves the rounding open. */
    private static double scale(long digits, int exponent, boolean dropped) {
        int power = Math.abs(exponent);
        if (power >= HIGH.length) {
            return digits == 0 ? 0 : Double.NaN;
        }
        double high = (double) digits;
        double rough = exponent < 0 ? high / HIGH[power] : high * HIGH[power];
        if (digits < 1L << 53 && power <= EXACT_POWERS) {
            return rough;
        }
        double low = (double) (digits - (long) high);
        double correction = exponent < 0
                ? (Math.fma(-rough, HIGH[power], high) + low - rough * LOW[power]) / HIGH[power]
                : Math.fma(high, HIGH[power], -rough) + low * HIGH[power] + high * LOW[power];
        double doubt = rough * (dropped ? 1.01 / high : 1e-28);
        double least = rough + (correction - doubt);
        return least == rough + (correction + doubt) ? least : Double.NaN;
    }
}
