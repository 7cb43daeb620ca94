package org.fvgrad.gradients.internal.precision;

import org.apache.commons.numbers.core.DD;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.internal.scheme.GreenGauss;
import org.fvgrad.gradients.internal.scheme.PaperWeights;
import org.fvgrad.gradients.internal.scheme.Prescribed;
import org.fvgrad.gradients.internal.scheme.Projection;
import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.grids.internal.ExtendedMath;

/** One of the built-in rules, as a formula in double-double. */
record PaperScheme(CellRule rule) {
    private static final double VANISHING = 1e-28;
    private static final double SINGULAR = 1e-30;

    boolean hasFormula() {
        return isExact() || rule == GreenGauss.NEAREST || rule instanceof Projection;
    }

    boolean isExact() {
        return rule instanceof Prescribed;
    }

    /** A scheme on the same points, with weights so mild that double precision never finds them singular. */
    GradientScheme stencilOnly(String name) {
        Stencil stencil = rule instanceof Projection projection ? projection.stencil() : Stencil.FACES;
        return GradientScheme.projection(name, stencil, (f, v) -> v.set(f.rx() / f.distance(), f.ry() / f.distance()));
    }

    /** The gradient in the stencil's cell; not finite if the weights determine none. */
    ExtendedVector gradient(ExtendedStencil stencil) {
        return rule instanceof Projection projection && projection.weights() instanceof PaperWeights weights
                ? projection(weights, stencil)
                : greenGauss(stencil);
    }

    /** Solves (Σ V R) ∇φ = Σ V Δφ, in the stencil's frame. */
    private static ExtendedVector projection(PaperWeights weights, ExtendedStencil stencil) {
        ExtendedVector axis = stencil.axis;
        ExtendedVector[] directions = stencil.directions(weights.kind());
        ExtendedVector column1 = ExtendedVector.ZERO;
        ExtendedVector column2 = ExtendedVector.ZERO;
        ExtendedVector right = ExtendedVector.ZERO;
        for (int f = 0; f < stencil.size; f++) {
            DD weight = ExtendedMath.pow(stencil.nearness[f], weights.q());
            if (weights.kind() == PaperWeights.Kind.TGI) {
                weight = weight.multiply(interpolation(stencil.interpolationFactor(f), weights.q()));
            }
            ExtendedVector v = directions[f].times(weight);
            column1 = column1.plus(v.times(stencil.inFrame[f].x()));
            column2 = column2.plus(v.times(stencil.inFrame[f].y()));
            right = right.plus(v.times(stencil.rise[f]));
        }
        DD determinant = column1.cross(column2);
        if (!(Math.abs(determinant.hi())
                > SINGULAR * Math.abs(column1.x().hi() * column2.y().hi()))) {
            return new ExtendedVector(DD.of(Double.NaN), DD.of(Double.NaN));
        }
        return new ExtendedVector(
                        right.cross(column2).divide(determinant),
                        column1.cross(right).divide(determinant))
                .inFrame(new ExtendedVector(axis.x(), axis.y().negate()));
    }

    /** a^(1-q), with the sign of a. */
    private static DD interpolation(DD a, double q) {
        if (Math.abs(a.hi()) < VANISHING) {
            return DD.of(q > 1 ? Double.NaN : 0);
        }
        return a.divide(ExtendedMath.pow(a.abs(), q));
    }

    private static ExtendedVector greenGauss(ExtendedStencil stencil) {
        ExtendedVector sum = ExtendedVector.ZERO;
        for (int f = 0; f < stencil.size; f++) {

            sum = sum.plus(
                    stencil.faceVector(f).times(stencil.interpolationFactor(f).multiply(stencil.rise[f])));
        }
        return sum.times(stencil.geometry.area(stencil.cell).reciprocal());
    }
}
