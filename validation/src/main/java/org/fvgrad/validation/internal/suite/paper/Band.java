package org.fvgrad.validation.internal.suite.paper;

import org.fvgrad.grids.internal.support.Numbers;

/** The values that count as agreeing with a claim. */
public record Band(double min, double max) {
    public static final Band SECOND_ORDER = new Band(1.85, 2.2);
    static final Band FIRST_ORDER = new Band(0.85, 1.25);
    static final Band NO_ORDER = new Band(-0.15, 0.25);

    /** For a ratio that must exceed 1. */
    public static final Band BETTER = atLeast(Math.nextUp(1.0));

    public static Band atLeast(double min) {
        return new Band(min, Double.POSITIVE_INFINITY);
    }

    public static Band atMost(double max) {
        return new Band(Double.NEGATIVE_INFINITY, max);
    }

    /** "About": within a quarter. */
    public static Band about(double value) {
        return new Band(0.75 * value, 1.25 * value);
    }

    public static Band around(double value, double margin) {
        return new Band(value - margin, value + margin);
    }

    /** Such as {@code 1.85 to 2.2} or {@code at least 1.7}. */
    @Override
    public String toString() {
        return Double.isInfinite(max)
                ? "at least " + Numbers.brief(min)
                : Double.isInfinite(min)
                        ? "at most " + Numbers.brief(max)
                        : Numbers.brief(min) + " to " + Numbers.brief(max);
    }

    public boolean holds(double value) {
        return min <= value && value <= max;
    }
}
