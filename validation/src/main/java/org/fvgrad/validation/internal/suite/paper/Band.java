package org.fvgrad.validation.internal.suite.paper;

/** The values that count as agreeing with a claim. */
record Band(double min, double max) {
    static final Band SECOND_ORDER = new Band(1.85, 2.2);
    static final Band FIRST_ORDER = new Band(0.85, 1.25);
    static final Band NO_ORDER = new Band(-0.15, 0.25);

    static Band atLeast(double min) {
        return new Band(min, Double.POSITIVE_INFINITY);
    }

    static Band atMost(double max) {
        return new Band(Double.NEGATIVE_INFINITY, max);
    }

    /** "About": within a quarter. */
    static Band about(double value) {
        return new Band(0.75 * value, 1.25 * value);
    }

    boolean holds(double value) {
        return min <= value && value <= max;
    }
}
