package org.fvgrad.grids.internal.results;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How numbers were rounded, as far as they show it themselves. So it is seen through any later conversion.
 *
 * @param digits the most significant digits that one of them has
 * @param decimals the most places after the point
 * @param single whether all are numbers of 32 bits
 * @param fixed whether it is the places, and not the digits, that were fixed
 */
public record Rounding(int digits, int decimals, boolean single, boolean fixed) {
    private static final int ALL_DIGITS = 16;
    /** A number of 32 bits never needs more digits. */
    private static final int SINGLE_DIGITS = 9;

    private static final int SAMPLE = 2000;

    /** That of doubles. */
    public static final Rounding NONE = new Rounding(ALL_DIGITS, Integer.MAX_VALUE, false, false);

    public static Rounding of(double[] numbers) {
        int step = Math.max(1, numbers.length / SAMPLE);
        double[] sample = IntStream.iterate(0, i -> i < numbers.length, i -> i + step)
                .mapToDouble(i -> numbers[i])
                .filter(number -> Double.isFinite(number) && number != 0)
                .distinct()
                .toArray();
        // A constant is short of its own accord.
        if (sample.length < 2) {
            return NONE;
        }
        Rounding asDoubles = written(sample, false);
        boolean single = Arrays.stream(sample)
                .allMatch(number -> number == (float) number
                        || (asDoubles.digits >= SINGLE_DIGITS
                                && Math.abs(number - (float) number) <= asDoubles.ofDigits(number)));
        return single && asDoubles.digits >= SINGLE_DIGITS ? written(sample, true) : asDoubles;
    }

    private static Rounding written(double[] sample, boolean single) {
        BigDecimal[] texts = Arrays.stream(sample)
                .mapToObj(number -> single ? Float.toString((float) number) : Double.toString(number))
                .map(text -> new BigDecimal(text).stripTrailingZeros())
                .toArray(BigDecimal[]::new);
        int digits = Arrays.stream(texts).mapToInt(BigDecimal::precision).max().orElseThrow();
        int decimals = Arrays.stream(texts).mapToInt(BigDecimal::scale).max().orElseThrow();
        boolean fixed =
                Arrays.stream(texts).filter(text -> text.scale() == decimals).count()
                        > Arrays.stream(texts)
                                .filter(text -> text.precision() == digits)
                                .count();
        return new Rounding(Math.min(digits, ALL_DIGITS), decimals, single, fixed);
    }

    /** The most that rounding can have changed this number by. */
    public double of(double number) {
        double binary = (single ? Math.ulp((float) number) : Math.ulp(number)) / 2;
        return Math.max(binary, Math.max(ofDigits(number), Math.pow(10, -(double) decimals) / 2));
    }

    private double ofDigits(double number) {
        return number == 0 || digits == ALL_DIGITS
                ? 0
                : Math.pow(10, Math.floor(Math.log10(Math.abs(number))) + 1 - digits) / 2;
    }

    /** Whether those numbers have no more digits than these. */
    public boolean covers(Rounding other) {
        return (single && other.single) || other.digits <= digits || (fixed && other.decimals <= decimals);
    }

    /** Such as "6 digits" or "32 bits". */
    @Override
    public String toString() {
        if (single && digits >= SINGLE_DIGITS - 1) {
            return "32 bits";
        }
        return digits == ALL_DIGITS ? "64 bits" : fixed ? decimals + " decimals" : digits + " digits";
    }
}
