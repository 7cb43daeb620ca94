package org.fvgrad.gradients.internal.stencil;

import org.fvgrad.grids.internal.support.Vector3;

/** The paper's one formula, ∇φ = (Σ V_f R_f)⁻¹ Σ V_f Δφ_f, so that k_f = (Σ V_f R_f)⁻¹ V_f. */
public final class Projector {
    /** On a thin cell the determinant cancels badly, except in a frame that lies along the cell. */
    private final Matrix3 frame;

    private final Neighbourhood points;
    private final Matrix3 sum;
    private final Vector3 scratch = new Vector3();

    Projector(Neighbourhood points) {
        this.points = points;
        frame = new Matrix3(points.dimension);
        sum = new Matrix3(points.dimension);
    }

    /** Adds the coefficients that a weight rule gives. */
    public void project(Weights weights) {
        points.perUnit = 1 / points.nearest();
        points.perUnitFace = points.dimension == 2 ? points.perUnit : points.perUnit * points.perUnit;
        points.faces().align(frame, points.dimension);
        sum.clear();
        for (int i = 0; i < points.size; i++) {
            StencilPoint f = points.get(i);
            weights.weigh(f);
            sum.addOuter(frame.times(f.v, f.v), frame.times(f.r, scratch));
        }
        if (sum.factorise() == 0) {
            throw points.degenerate("its weights make Σ V R singular. Take a smaller exponent, or another scheme.");
        }
        for (int i = 0; i < points.size; i++) {
            StencilPoint f = points.get(i);
            frame.addTransposed(sum.solve(f.v), f.k);
        }
    }
}
