package org.fvgrad.fvm.internal.statement;

import org.fvgrad.grids.ScalarFunction;

/** A constant that equals another of its value, so that a term which is stated again is known to be unchanged. */
public record Constant(double value) implements ScalarFunction {
    @Override
    public double at(double x, double y) {
        return value;
    }
}
