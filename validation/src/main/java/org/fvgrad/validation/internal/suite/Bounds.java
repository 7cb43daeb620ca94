package org.fvgrad.validation.internal.suite;

import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.fvgrad.validation.internal.report.Span;
import org.fvgrad.validation.internal.suite.Check.Measured;

/** One expectation of many numbers. */
public final class Bounds {
    private Bounds() {}

    /** Holds if there are numbers and each is finite and as expected. The text is their range. */
    public static Measured holdFor(DoubleStream measured, DoubleFunction<String> digits, DoublePredicate expected) {
        double[] numbers = measured.toArray();
        return Check.measured(
                Span.of(DoubleStream.of(numbers)).text(digits),
                numbers.length > 0 && DoubleStream.of(numbers).allMatch(expected.and(Double::isFinite)));
    }
}
