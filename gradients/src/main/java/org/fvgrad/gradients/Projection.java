package org.fvgrad.gradients;

import org.fvgrad.grids.internal.CellShape;

/** The paper's one formula, ∇φ = (Σ V_f R_f)⁻¹ Σ V_f Δφ_f, so that k_f = (Σ V_f R_f)⁻¹ V_f. */
record Projection(Stencil stencil, WeightRule weights) implements CellRule {
    /** A determinant this small against its own two products is round-off, whatever the scale or aspect ratio. */
    private static final double SINGULAR = 4 * Math.ulp(1.0);

    @Override
    public void fill(Neighbourhood points) {
        points.gather(stencil);
        project(points, weights);
    }

    /** Sets the coefficients of a stencil that has been gathered. */
    static void project(Neighbourhood points, WeightRule weights) {
        StencilPoint f = points.view;
        f.rescale();
        // On a thin cell the determinant cancels badly, except in a frame (1, 2) that lies along the cell.
        int longest = CellShape.longestSide(points.mesh, points.cell);
        double ex = points.mesh.faceVectorX(points.cell, longest);
        double ey = points.mesh.faceVectorY(points.cell, longest);
        double m11 = 0;
        double m12 = 0;
        double m21 = 0;
        double m22 = 0;
        for (int i = 0; i < points.size; i++) {
            f.select(i);
            weights.weigh(f, f);
            double v1 = f.vx * ex + f.vy * ey;
            double v2 = f.vy * ex - f.vx * ey;
            double r1 = points.rx[i] * ex + points.ry[i] * ey;
            double r2 = points.ry[i] * ex - points.rx[i] * ey;
            m11 += v1 * r1;
            m12 += v1 * r2;
            m21 += v2 * r1;
            m22 += v2 * r2;
            points.kx[i] = v1;
            points.ky[i] = v2;
        }
        double determinant = m11 * m22 - m12 * m21;
        double inverse = 1 / determinant;
        if (!(Math.abs(determinant) > SINGULAR * (Math.abs(m11 * m22) + Math.abs(m12 * m21)))
                || !Double.isFinite(inverse)) {
            throw points.degenerate("its weights make Σ V R singular. Take a smaller exponent, or another scheme.");
        }
        for (int i = 0; i < points.size; i++) {
            double k1 = (m22 * points.kx[i] - m12 * points.ky[i]) * inverse;
            double k2 = (m11 * points.ky[i] - m21 * points.kx[i]) * inverse;
            points.kx[i] = k1 * ex - k2 * ey;
            points.ky[i] = k1 * ey + k2 * ex;
        }
    }
}
