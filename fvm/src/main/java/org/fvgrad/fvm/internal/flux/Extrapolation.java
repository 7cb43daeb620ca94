package org.fvgrad.fvm.internal.flux;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.fvgrad.fvm.internal.domain.DomainGradient;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/** Chooses the gradient with which a cell extrapolates to its outlets. */
final class Extrapolation {
    /** Below this share, the cell's other points say too little about its gradient. */
    private static final double DETERMINED = 0.02;

    private Extrapolation() {}

    /**
     * The cell itself or, if its gradient would rest on the extrapolated values, as in a corner with a compact stencil,
     * the nearest of its neighbours with the fewest outlets.
     */
    static int slopedCell(Mesh mesh, int cell, DomainGradient slopes, Outlets outlets) {
        GradientOperator gradient = slopes.operator;
        // Putting φ_b − φ_P = (1 − θ) g·R into g = Σ k Δφ leaves (I − Σ (1 − θ) k Rᵀ) g to be found from the rest.
        Vector3[] rows = {new Vector3().set(1, 0, 0), new Vector3().set(0, 1, 0), new Vector3().set(0, 0, 1)};
        Vector3 centre = new Vector3().setPoint(mesh, cell);
        Vector3 r = new Vector3();
        for (int i = 0; i < gradient.stencilSize(cell); i++) {
            int face = slopes.point(cell, i) - mesh.cells();
            if (face >= 0 && outlets.obedience(face) < 1) {
                r.setPoint(gradient.mesh(), gradient.stencilPoint(cell, i))
                        .subtract(centre)
                        .scale(outlets.obedience(face) - 1);
                rows[0].addScaled(gradient.coefficientX(cell, i), r);
                rows[1].addScaled(gradient.coefficientY(cell, i), r);
                rows[2].addScaled(gradient.coefficientZ(cell, i), r);
            }
        }
        if (r.setCross(rows[0], rows[1]).dot(rows[2]) > DETERMINED) {
            return cell;
        }
        return neighbours(mesh, cell)
                .filter(other -> other < mesh.cells())
                .boxed()
                .min(Comparator.<Integer>comparingDouble(other -> neighbours(mesh, other)
                                .filter(point -> point >= mesh.cells())
                                .mapToDouble(point -> 1 - outlets.obedience(point - mesh.cells()))
                                .sum())
                        .thenComparingDouble(other ->
                                r.setPoint(mesh, other).subtract(centre).length()))
                .orElse(cell);
    }

    private static IntStream neighbours(Mesh mesh, int cell) {
        return IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1)).map(mesh::across);
    }
}
