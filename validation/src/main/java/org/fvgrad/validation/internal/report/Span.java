package org.fvgrad.validation.internal.report;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** The least and the largest of some measured numbers; NaN if there are none. */
public record Span(double least, double largest) {
    /** Leaves out what was not measured (NaN). */
    public static Span of(DoubleStream values) {
        DoubleSummaryStatistics range =
                values.filter(value -> !Double.isNaN(value)).summaryStatistics();
        return range.getCount() == 0 ? new Span(Double.NaN, Double.NaN) : new Span(range.getMin(), range.getMax());
    }

    /** Such as {@code 1.95 to 2.06}, or one number where both ends read the same. */
    public String text(DoubleFunction<String> digits) {
        String from = digits.apply(least);
        String to = digits.apply(largest);
        return from.equals(to) ? from : from + " to " + to;
    }
}
