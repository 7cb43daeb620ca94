package org.fvgrad.validation.internal.figure;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** An axis of a plot. Unless it is fixed, its range follows the data between {@code min} and {@code max}. */
public record Axis(String label, Kind kind, double min, double max, boolean fixed) {
    /** How values are spaced. */
    public enum Kind {
        LINEAR,
        LOG,
        /** Whole numbers; h halves from one to the next. */
        LEVEL
    }

    private static final double MARGIN = 0.05;

    /** Evenly spaced values. */
    public static Axis linear(String label) {
        return new Axis(label, Kind.LINEAR, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
    }

    /** Evenly spaced powers of ten. Values that are not positive are left out. */
    public static Axis log(String label) {
        return new Axis(label, Kind.LOG, Double.MIN_VALUE, Double.POSITIVE_INFINITY, false);
    }

    /** The levels of a grid family. */
    public static Axis level() {
        return new Axis("Grid level", Kind.LEVEL, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
    }

    /** Lets lines run off the plot beyond these values, so that a wild one does not flatten the others. */
    public Axis within(double min, double max) {
        return new Axis(label, kind, Math.max(min, this.min), max, false);
    }

    /** Shows this range whatever the data, so that plots can be compared. */
    public Axis spanning(double min, double max) {
        return new Axis(label, kind, Math.max(min, this.min), max, true);
    }

    /** The value, or its logarithm: what is evenly spaced. Not finite if the value cannot be shown. */
    double position(double value) {
        return kind == Kind.LOG ? Math.log10(value) : value;
    }

    /** A scale that holds these positions, with a margin. */
    Scale scale(DoubleStream positions) {
        DoubleSummaryStatistics range = (fixed ? DoubleStream.of(position(min), position(max)) : positions)
                .filter(Double::isFinite)
                .map(p -> Math.max(position(min), Math.min(position(max), p)))
                .summaryStatistics();
        Scale tight = Scale.covering(kind, range);
        double margin = MARGIN * (tight.to() - tight.from());
        return new Scale(kind, tight.from() - margin, tight.to() + margin);
    }
}
