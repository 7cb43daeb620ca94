package org.fvgrad.fvm.internal.terms;

import java.util.Map;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SpatialFunction;
import org.jspecify.annotations.Nullable;

/**
 * The data of an equation: all that only its right-hand side depends on.
 *
 * @param source f in each cell or, in a held cell, its value
 * @param datum the value, flux, gradient or ambient value of each boundary face
 * @param held the value of each held zone, by its label
 */
@SuppressWarnings("ArrayRecordComponent")
public record Load(
        double[] source,
        double[] datum,
        Map<Integer, SpatialFunction> held,
        @Nullable VectorField exactGradient) {
    /** fΩ: what a cell's source supplies. */
    public double supply(Mesh mesh, int cell) {
        return source[cell] * mesh.volume(cell);
    }
}
