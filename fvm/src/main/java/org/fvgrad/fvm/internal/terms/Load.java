package org.fvgrad.fvm.internal.terms;

import java.util.Arrays;
import java.util.Map;
import org.fvgrad.fvm.internal.domain.Domain;
import org.fvgrad.fvm.internal.domain.Renumbering;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.SpatialFunction;
import org.jspecify.annotations.Nullable;

/**
 * The data of an equation: all that only its right-hand side depends on.
 *
 * @param source f in each cell or, in a held cell, its value
 * @param stored what a step in time adds to f
 * @param datum the value, flux, gradient or ambient value of each boundary face
 * @param held the value of each held zone, by its label
 * @param exactGradient in the user's numbering, since few schemes need it
 */
@SuppressWarnings("ArrayRecordComponent")
public record Load(
        double[] source,
        double @Nullable [] stored,
        double[] datum,
        Map<Integer, SpatialFunction> held,
        @Nullable VectorField exactGradient) {
    /** fΩ: what a cell's source, and its past, supply. */
    public double supply(Terms terms, int cell) {
        return (stored == null ? source[cell] : source[cell] + stored[cell]) * terms.volume(cell);
    }

    /** The same data in the solver's numbering, with room for those of the faces between zones. */
    Load on(Domain domain) {
        Renumbering numbering = domain.numbering;
        double[] moved = new double[domain.partner.length];
        Arrays.setAll(moved, face -> face < domain.outer ? datum[numbering.sourceFace(face)] : 0);
        return new Load(
                numbering.toSolver(source),
                stored == null ? null : numbering.toSolver(stored),
                moved,
                held,
                exactGradient);
    }
}
