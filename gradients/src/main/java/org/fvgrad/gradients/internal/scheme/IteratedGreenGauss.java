package org.fvgrad.gradients.internal.scheme;

import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.gradients.internal.stencil.Matrix3;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.gradients.internal.stencil.StencilPoint;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Numbers;

/**
 * IGG(n): Green-Gauss, corrected n times for skewness. Each correction carries the face values from c′_f to the face
 * centres with the cell's own latest gradient: g ← g_GG + M g, where M = Σ S_f (x_f − c′_f)ᵀ / Ω. Where the spectral
 * radius of M is below 1, that tends to QG.
 */
record IteratedGreenGauss(int corrections) implements CellRule {
    private static final int MOST = 1000;

    static IteratedGreenGauss of(double corrections) {
        if (!(corrections >= 0 && corrections <= MOST) || corrections != Math.rint(corrections)) {
            throw new InputException("The number of corrections of IGG must be a whole number from 0 to " + MOST
                    + ", not " + Numbers.brief(corrections) + ". QG is the limit of many.");
        }
        return new IteratedGreenGauss((int) corrections);
    }

    @Override
    public void fill(Neighbourhood points) {
        GreenGauss.NEAREST.fill(points);
        if (points.incomplete) {
            return;
        }
        Matrix3 m = new Matrix3(points.dimension);
        for (int i = 0; i < points.size; i++) {
            StencilPoint f = points.get(i);
            double a = f.interpolationFactor();
            m.addOuter(
                    f.v.setScaled(1 / points.mesh.volume(points.cell), f.s()),
                    f.toFace().addScaled(-a, f.r));
        }
        for (int i = 0; i < points.size; i++) {
            StencilPoint f = points.get(i);
            f.v.set(f.k);
            for (int pass = 0; pass < corrections; pass++) {
                m.times(f.k, f.k).addScaled(1, f.v);
            }
        }
    }

    @Override
    public boolean needsBoundaryFaces() {
        return true;
    }
}
