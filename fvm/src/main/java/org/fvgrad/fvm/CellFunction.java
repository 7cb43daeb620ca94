package org.fvgrad.fvm;

/** A real function of a cell and of the solution in it. It may be called from several threads at once. */
@FunctionalInterface
public interface CellFunction {
    /** The value in a cell where the solution is φ. */
    double at(int cell, double phi);
}
