package org.fvgrad.validation.internal.figure;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** An axis of a plot. Its range follows the data, but stays between {@code min} and {@code max}. */
public record Axis(String label, Kind kind, double min, double max) {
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
        return new Axis(label, Kind.LINEAR, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Evenly spaced powers of ten. Values that are not positive are left out. */
    public static Axis log(String label) {
        return new Axis(label, Kind.LOG, Double.MIN_VALUE, Double.POSITIVE_INFINITY);
    }

    /** The levels of a grid family. */
    public static Axis level() {
        return new Axis("Grid level", Kind.LEVEL, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Lets lines run off the plot beyond these values, so that a wild one does not flatten the others. */
    public Axis within(double min, double max) {
        return new Axis(label, kind, Math.max(min, this.min), max);
    }

    /** The value, or its logarithm: what is evenly spaced. Not finite if the value cannot be shown. */
    double position(double value) {
        return kind == Kind.LOG ? Math.log10(value) : value;
    }

    /** A scale that holds these positions, with a margin. */
    Scale scale(DoubleStream positions) {
        DoubleSummaryStatistics range = positions
                .filter(Double::isFinite)
                .map(p -> Math.max(position(min), Math.min(position(max), p)))
                .summaryStatistics();
        Scale tight = Scale.covering(kind, range);
        double margin = MARGIN * (tight.to() - tight.from());
        return new Scale(kind, tight.from() - margin, tight.to() + margin);
    }
}
