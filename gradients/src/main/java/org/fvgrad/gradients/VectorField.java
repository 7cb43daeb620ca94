package org.fvgrad.gradients;

import org.fvgrad.grids.InputException;

/** An immutable vector per cell. */
public final class VectorField {
    private final double[] pairs;

    VectorField(double[] pairs) {
        this.pairs = pairs;
    }

    /** The field with these components, which are copied. */
    public static VectorField of(double[] x, double[] y) {
        if (x.length != y.length) {
            throw new InputException(
                    "A vector field needs as many x components as y components, not " + x.length + " and " + y.length);
        }
        double[] pairs = new double[2 * x.length];
        for (int cell = 0; cell < x.length; cell++) {
            pairs[2 * cell] = x[cell];
            pairs[2 * cell + 1] = y[cell];
        }
        return new VectorField(pairs);
    }

    /** The field with the x and y components of cell c at 2c and 2c + 1, which are copied. */
    public static VectorField ofPairs(double[] pairs) {
        if (pairs.length % 2 != 0) {
            throw new InputException("A vector field needs two components a cell, not " + pairs.length + " in all.");
        }
        return new VectorField(pairs.clone());
    }

    /** The number of cells. */
    public int size() {
        return pairs.length / 2;
    }

    /** The x component in a cell. */
    public double x(int cell) {
        return pairs[2 * cell];
    }

    /** The y component in a cell. */
    public double y(int cell) {
        return pairs[2 * cell + 1];
    }
}
