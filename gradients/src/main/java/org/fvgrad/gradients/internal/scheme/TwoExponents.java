package org.fvgrad.gradients.internal.scheme;

import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.grids.internal.CellShape;

/**
 * LS(q,q′): least squares whose weights fall with the exponent q out to three times the cell's thickness, and with q′
 * from there on. Only the neighbours along a thin cell lie that far, and with q′ ≤ 2 they are never drowned.
 */
record TwoExponents(PaperWeights near, PaperWeights far) implements CellRule {
    /** In thicknesses of the cell: beyond the neighbours across an oblique or graded layer. */
    private static final double KNEE = 3;

    TwoExponents(double q, double qAlong) {
        this(new PaperWeights(PaperWeights.Kind.LS, q), new PaperWeights(PaperWeights.Kind.LS, qAlong));
    }

    @Override
    public void fill(Neighbourhood points) {
        points.gather(Stencil.FACES);
        double knee = KNEE * CellShape.of(points.mesh, points.cell).thickness() / points.nearest();
        points.projector.project(f -> {
            double boost = PaperWeights.power(Math.max(1, f.distance() / knee), near.q() - far.q());
            f.weighAlongR(boost / PaperWeights.power(f.distance(), near.q()));
        });
    }
}
