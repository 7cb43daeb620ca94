package org.fvgrad.fvm;

/** A real function of position and of the solution there. It may be called from several threads at once. */
@FunctionalInterface
public interface NonlinearFunction {
    /** The value at (x, y, z), where the solution is φ. In the plane z is 0. */
    double at(double x, double y, double z, double phi);
}
