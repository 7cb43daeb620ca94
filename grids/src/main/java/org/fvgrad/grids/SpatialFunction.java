package org.fvgrad.grids;

/** A real function of position in space; z is 0 on a 2D mesh. It may be called from several threads at once. */
@FunctionalInterface
public interface SpatialFunction {
    /** The value at (x, y, z). */
    double at(double x, double y, double z);
}
