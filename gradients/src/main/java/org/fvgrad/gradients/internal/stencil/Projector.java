package org.fvgrad.gradients.internal.stencil;

import org.fvgrad.grids.internal.support.Vector3;

/** The paper's one formula, ∇φ = (Σ V_f R_f)⁻¹ Σ V_f Δφ_f, so that k_f = (Σ V_f R_f)⁻¹ V_f. */
public final class Projector {
    /** On a thin cell the determinant cancels badly, except in a frame that lies along the cell. */
    public final Matrix3 frame = new Matrix3();

    private final Neighbourhood points;
    private final Matrix3 sum = new Matrix3();
    private final Vector3 scratch = new Vector3();

    Projector(Neighbourhood points) {
        this.points = points;
    }

    /** Adds this share of the coefficients that a weight rule gives. */
    public void project(Weights weights, double share) {
        points.perUnit = 1 / points.nearest();
        Vector3 normal = points.faces().largest;
        frame.setPlaneFrame(normal.x, normal.y, 1, 1);
        for (int i = 0; i < points.size; i++) {
            StencilPoint f = points.get(i);
            weights.weigh(f);
            frame.times(f.v, f.v);
        }
        if (factorise() == 0) {
            throw points.degenerate("its weights make Σ V R singular. Take a smaller exponent, or another scheme.");
        }
        addCoefficients(share);
    }

    /** Forms Σ V R from weight vectors that are given in the frame, and returns its determinant; 0 if it is singular. */
    public double factorise() {
        sum.clear();
        for (int i = 0; i < points.size; i++) {
            StencilPoint f = points.get(i);
            sum.addOuter(f.v, frame.times(f.r, scratch));
        }
        return sum.factorise();
    }

    /** Adds this share of (Σ V R)⁻¹ V_f to each k_f. */
    public void addCoefficients(double share) {
        for (int i = 0; i < points.size; i++) {
            StencilPoint f = points.get(i);
            frame.addTransposed(share, sum.solve(f.v), f.k);
        }
    }
}
