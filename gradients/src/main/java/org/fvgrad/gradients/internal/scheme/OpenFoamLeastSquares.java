package org.fvgrad.gradients.internal.scheme;

import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.gradients.internal.stencil.StencilPoint;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * OpenFOAM's leastSquares, as version 1912 computes it: V = (1 − w) ‖S‖ R / ‖R‖². It takes a boundary value to lie at the
 * foot of the normal from the cell's centre, which leaves an error of order 1 in skewed boundary cells.
 */
record OpenFoamLeastSquares() implements CellRule {
    @Override
    public void fill(Neighbourhood points) {
        points.gather(Stencil.FACES);
        for (int i = 0; i < points.size; i++) {
            StencilPoint f = points.get(i);
            if (points.compact && points.isOuterFace(f.point)) {
                Vector3 s = f.s();
                f.length = f.r.setScaled(s.dot(f.r) / s.dot(s), s).length();
            }
        }
        points.projector.project(f -> {
            double share = points.compact ? neighbourShare(f) : 1;
            f.weighAlongR(share * f.faceLength() / (f.distance() * f.distance()));
        });
    }

    /** 1 − w: the cell's part of the two centres' distances from the face, and 1 on a boundary face. */
    static double neighbourShare(StencilPoint f) {
        if (f.isBoundaryFace()) {
            return 1;
        }
        double own = f.s().dot(f.toFace());
        double other = f.s().dot(f.r) - own;
        return Math.abs(own) / (Math.abs(own) + Math.abs(other));
    }
}
