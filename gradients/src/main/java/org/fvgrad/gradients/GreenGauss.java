package org.fvgrad.gradients;

import org.fvgrad.grids.Mesh;

/** ∇φ = Σ S_f φ(c′_f) / Ω. As Σ S_f = 0 and φ(c′_f) = φ₀ + a_f Δφ_f, the coefficients are a_f S_f / Ω. */
record GreenGauss() implements CellRule {
    /** Stands in at the edge of a zone, where the theorem has no closed surface to work with. */
    static final Projection SELF_CORRECTED = new Projection(Stencil.FACES, new PaperWeights(PaperWeights.Kind.TGI, 0));

    @Override
    public void fill(Neighbourhood points) {
        points.collect(Stencil.FACES);
        if (points.incomplete) {
            SELF_CORRECTED.fill(points);
            return;
        }
        Mesh mesh = points.mesh;
        for (int i = 0; i < points.size; i++) {
            points.view.select(i);
            double factor = points.view.interpolationFactor() / mesh.area(points.cell);
            points.kx[i] = factor * mesh.faceVectorX(points.cell, points.side[i]);
            points.ky[i] = factor * mesh.faceVectorY(points.cell, points.side[i]);
        }
    }

    @Override
    public boolean needsBoundaryFaces() {
        return true;
    }
}
