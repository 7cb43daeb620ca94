package org.fvgrad.fvm.internal.terms;

import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The data of an equation: all that only its right-hand side depends on.
 *
 * @param source f in each cell
 * @param datum the value, flux, gradient or ambient value of each boundary face
 */
@SuppressWarnings("ArrayRecordComponent")
public record Load(
        double[] source, double[] datum, @Nullable VectorField exactGradient) {
    /** fΩ: what a cell's source supplies. */
    public double supply(Mesh mesh, int cell) {
        return source[cell] * mesh.area(cell);
    }
}
