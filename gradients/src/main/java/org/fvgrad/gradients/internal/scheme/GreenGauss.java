package org.fvgrad.gradients.internal.scheme;

import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.gradients.internal.stencil.StencilPoint;

/** ∇φ = Σ S_f φ_f / Ω. As Σ S_f = 0, a face value φ₀ + a_f Δφ_f gives the coefficients a_f S_f / Ω. */
public enum GreenGauss implements CellRule {
    /** GG: the value at c′_f, the point between the two centres that is nearest to the face's. */
    NEAREST,
    /** OpenFOAM's Gauss linear: the value where the line between the centres meets the face. */
    OPENFOAM;

    /** Stands in at the edge of a zone, where the theorem has no closed surface to work with. */
    static final Projection SELF_CORRECTED = new Projection(Stencil.FACES, new PaperWeights(PaperWeights.Kind.TGI, 0));

    @Override
    public void fill(Neighbourhood points) {
        points.collect(Stencil.FACES);
        if (points.incomplete) {
            SELF_CORRECTED.fill(points);
            return;
        }
        for (int i = 0; i < points.size; i++) {
            StencilPoint f = points.get(i);
            double a = this == NEAREST ? f.interpolationFactor() : OpenFoamLeastSquares.neighbourShare(f);
            f.k.setScaled(a / points.mesh.volume(points.cell), f.s());
        }
    }

    @Override
    public boolean needsBoundaryFaces() {
        return true;
    }
}
