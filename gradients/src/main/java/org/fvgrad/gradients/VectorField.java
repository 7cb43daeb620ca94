package org.fvgrad.gradients;

import java.util.Objects;
import org.fvgrad.grids.InputException;

/** An immutable vector per cell, with two components or three. */
public final class VectorField {
    private final double[] components;
    private final int dimension;

    VectorField(double[] components, int dimension) {
        this.components = components;
        this.dimension = dimension;
    }

    /** The plane field with these components, which are copied. */
    public static VectorField of(double[] x, double[] y) {
        return interleaved(x, y);
    }

    /** The three-dimensional field with these components, which are copied. */
    public static VectorField of(double[] x, double[] y, double[] z) {
        return interleaved(x, y, z);
    }

    private static VectorField interleaved(double[]... byAxis) {
        int cells = byAxis[0].length;
        double[] components = new double[byAxis.length * cells];
        for (int axis = 0; axis < byAxis.length; axis++) {
            if (byAxis[axis].length != cells) {
                throw new InputException("A vector field needs as many x components as " + "xyz".charAt(axis)
                        + " components, not " + cells + " and " + byAxis[axis].length);
            }
            for (int cell = 0; cell < cells; cell++) {
                components[byAxis.length * cell + axis] = byAxis[axis][cell];
            }
        }
        return new VectorField(components, byAxis.length);
    }

    /** The plane field with the x and y components of cell c at 2c and 2c + 1, which are copied. */
    public static VectorField ofPairs(double[] pairs) {
        return ofComponents(pairs, 2);
    }

    /** The field with the components of cell c from {@code dimension * c} on, which are copied. */
    public static VectorField ofComponents(double[] components, int dimension) {
        if (dimension != 2 && dimension != 3) {
            throw new InputException("A vector field has the dimension 2 or 3, not " + dimension + ".");
        }
        if (components.length % dimension != 0) {
            throw new InputException("A vector field needs " + (dimension == 2 ? "two" : "three")
                    + " components a cell, not " + components.length + " in all.");
        }
        return new VectorField(components.clone(), dimension);
    }

    /** The number of components of each vector: 2 or 3. */
    public int dimension() {
        return dimension;
    }

    /** The number of cells. */
    public int size() {
        return components.length / dimension;
    }

    /** The x component in a cell. */
    public double x(int cell) {
        return components[dimension * cell];
    }

    /** The y component in a cell. */
    public double y(int cell) {
        return components[dimension * cell + 1];
    }

    /** The z component in a cell; 0 in the plane. */
    public double z(int cell) {
        return component(cell, 2);
    }

    /** The component along axis 0 (x), 1 (y) or 2 (z) in a cell. */
    public double component(int cell, int axis) {
        return Objects.checkIndex(axis, 3) < dimension ? components[dimension * cell + axis] : 0;
    }
}
