package org.fvgrad.grids;

/** A real function of position in the plane. It may be called from several threads at once. */
@FunctionalInterface
public interface ScalarFunction extends SpatialFunction {
    /** The value at (x, y). */
    double at(double x, double y);

    /** The value at (x, y), whatever z is. */
    @Override
    default double at(double x, double y, double z) {
        return at(x, y);
    }

    /** The function that is {@code value} everywhere. */
    static ScalarFunction constant(double value) {
        return (x, y) -> value;
    }
}
