package org.fvgrad.gradients.internal.stencil;

/** The paper's one formula, ∇φ = (Σ V_f R_f)⁻¹ Σ V_f Δφ_f, so that k_f = (Σ V_f R_f)⁻¹ V_f. */
public final class Projector {
    /** On a thin cell the determinant cancels badly, except in a frame that lies along the cell. */
    private final Matrix3 frame;

    private final Neighbourhood points;
    private final Matrix3 sum;

    Projector(Neighbourhood points) {
        this.points = points;
        frame = new Matrix3(points.dimension);
        sum = new Matrix3(points.dimension);
    }

    /** Adds the coefficients that a weight rule gives. */
    public void project(Weights weights) {
        if (!points.framed) {
            frameStencil();
        }
        StencilPoint[] members = points.members;
        int size = points.size;
        // A loop of its own, so that the divisions of all the points overlap.
        for (int i = 0; i < size; i++) {
            weights.weigh(members[i]);
        }
        sum.clear();
        for (int i = 0; i < size; i++) {
            StencilPoint f = members[i];
            sum.addOuter(frame.times(f.v, f.v), f.inFrame);
        }
        if (sum.factorise() == 0) {
            throw points.degenerate("its weights make Σ V R singular. Take a smaller exponent, or another scheme.");
        }
        for (int i = 0; i < size; i++) {
            StencilPoint f = members[i];
            frame.addTransposed(sum.solve(f.v), f.k);
        }
    }

    /** What all the rules on one stencil share. */
    private void frameStencil() {
        points.perUnit = 1 / points.nearest();
        points.perUnitFace = points.dimension == 2 ? points.perUnit : points.perUnit * points.perUnit;
        points.faces().align(frame, points.dimension);
        for (int i = 0; i < points.size; i++) {
            StencilPoint f = points.members[i];
            frame.times(f.r, f.inFrame);
        }
        points.framed = true;
    }
}
