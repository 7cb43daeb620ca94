package org.fvgrad.validation.internal.run;

import org.fvgrad.gradients.VectorField;

/** The lengths of a field's vectors, in either dimension, and safe from overflow. */
public final class Lengths {
    private Lengths() {}

    public static double of(VectorField field, int cell) {
        return Math.hypot(Math.hypot(field.x(cell), field.y(cell)), field.z(cell));
    }

    public static double between(VectorField one, VectorField other, int cell) {
        double inPlane = Math.hypot(one.x(cell) - other.x(cell), one.y(cell) - other.y(cell));
        return Math.hypot(inPlane, one.z(cell) - other.z(cell));
    }
}
