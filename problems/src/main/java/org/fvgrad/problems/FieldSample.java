package org.fvgrad.problems;

import org.fvgrad.gradients.VectorField;

/** The exact values and gradient of a field on one mesh. */
public final class FieldSample {
    private final double[] values;
    private final VectorField gradient;

    FieldSample(double[] values, VectorField gradient) {
        this.values = values;
        this.gradient = gradient;
    }

    /** The values at the mesh's points. The array is shared, since it can be large: do not change it. */
    public double[] values() {
        return values;
    }

    /** The gradient at the cell centres. */
    public VectorField gradient() {
        return gradient;
    }
}
