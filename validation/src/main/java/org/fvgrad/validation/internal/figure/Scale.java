package org.fvgrad.validation.internal.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.fvgrad.validation.internal.figure.Axis.Kind;

/** A range of positions (values, or their logarithms) and the round numbers in it. */
public record Scale(Kind kind, double from, double to) {
    /** A mark on an axis; a minor one has an empty label. */
    record Tick(double position, String label) {}

    /** The least scale that holds a range, widened if that is empty or a single value. */
    public static Scale covering(Kind kind, DoubleSummaryStatistics range) {
        if (range.getCount() == 0) {
            return new Scale(kind, 0, 1);
        }
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        if (range.getMax() - range.getMin() > Math.max(1e-300, kind == Kind.LOG ? 1e-6 : 1e-13 * size)) {
            return new Scale(kind, range.getMin(), range.getMax());
        }
        double half = kind == Kind.LINEAR && size > 1e-300 ? size / 10 : 0.5;
        return new Scale(kind, range.getMin() - half, range.getMax() + half);
    }

    /** 0 at the start of the scale and 1 at its end. */
    public double fraction(double position) {
        return (position - from) / (to - from);
    }

    /** Ticks, of which no more than about {@code most} have labels. */
    List<Tick> ticks(int most) {
        if (kind != Kind.LOG) {
            return roundNumbers(from, to, most, kind == Kind.LEVEL);
        }
        if (to - from >= 0.8) {
            return powersOfTen(most);
        }
        // Even steps crowd together at the upper end of a logarithmic axis.
        List<Tick> ticks = new ArrayList<>();
        double labelled = Double.NEGATIVE_INFINITY;
        for (Tick tick : roundNumbers(Math.pow(10, from), Math.pow(10, to), most, false)) {
            double position = Math.log10(tick.position());
            boolean fits = position - labelled >= (to - from) / most;
            ticks.add(new Tick(position, fits ? tick.label() : ""));
            labelled = fits ? position : labelled;
        }
        return ticks;
    }

    /** Ticks whose labels fit side by side in this many pixels. */
    List<Tick> ticksAcross(double width) {
        int most = 10;
        while (most > 2 && (widestLabel(ticks(most)) + 14) * most > width) {
            most--;
        }
        return ticks(most);
    }

    static double widestLabel(List<Tick> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> Canvas.widthOf(tick.label().replace("^", "")))
                .max()
                .orElse(0);
    }

    private List<Tick> powersOfTen(int most) {
        int stride = (int) Math.ceil((to - from) / most);
        boolean fewDecades = Math.floor(to) - Math.ceil(from) < 1;
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(from); power <= to; power++) {
            for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
                double position = power + Math.log10(digit);
                boolean labelled = digit == 1 ? power % stride == 0 : fewDecades && (digit == 2 || digit == 5);
                if (position >= from && position <= to) {
                    String label = fewDecades || (from >= -1 && to < 4)
                            ? label(BigDecimal.valueOf(digit, -power))
                            : "10^" + power;
                    ticks.add(new Tick(position, labelled ? label : ""));
                }
            }
        }
        return ticks;
    }

    private static List<Tick> roundNumbers(double from, double to, int most, boolean whole) {
        double least = Math.max((to - from) / most, whole ? 1 : 0);
        int power = (int) Math.floor(Math.log10(least));
        double digits = least / Math.pow(10, power);
        BigDecimal step = BigDecimal.valueOf(digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10, -power);
        List<Tick> ticks = new ArrayList<>();
        double slack = 1e-6;
        for (long n = (long) Math.ceil(from / step.doubleValue() - slack); n <= to / step.doubleValue() + slack; n++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(n));
            ticks.add(new Tick(value.doubleValue(), label(value)));
        }
        return ticks;
    }

    private static String label(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int power = stripped.precision() - stripped.scale() - 1;
        if (power >= -3 && (power <= 4 || (power <= 8 && stripped.precision() > 2))) {
            return stripped.toPlainString();
        }
        return stripped.scaleByPowerOfTen(-power).toPlainString() + "×10^" + power;
    }
}
