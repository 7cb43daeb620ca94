package org.fvgrad.grids;

/** A real function of position. It may be called from several threads at once. */
@FunctionalInterface
public interface ScalarFunction {
    /** The value at (x, y). */
    double at(double x, double y);

    /** The function that is {@code value} everywhere. */
    static ScalarFunction constant(double value) {
        return (x, y) -> value;
    }
}
