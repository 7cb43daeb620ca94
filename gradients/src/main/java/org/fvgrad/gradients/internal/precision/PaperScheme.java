package org.fvgrad.gradients.internal.precision;

import org.apache.commons.numbers.core.DD;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.internal.scheme.GreenGauss;
import org.fvgrad.gradients.internal.scheme.PaperWeights;
import org.fvgrad.gradients.internal.scheme.Prescribed;
import org.fvgrad.gradients.internal.scheme.Projection;
import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.grids.internal.ExtendedArray;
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
    ExtendedVector gradient(ExtendedStencil stencil, ExtendedArray phi) {
        return rule instanceof Projection projection && projection.weights() instanceof PaperWeights weights
                ? projection(weights, stencil, phi)
                : greenGauss(stencil, phi);
    }

    /** Solves (Σ V R) ∇φ = Σ V Δφ, in the frame of the heaviest point, where the determinant cancels least. */
    private static ExtendedVector projection(PaperWeights weights, ExtendedStencil stencil, ExtendedArray phi) {
        int nearest = stencil.nearest();
        ExtendedVector axis = stencil.r[nearest].times(stencil.distance[nearest].reciprocal());
        ExtendedVector column1 = ExtendedVector.ZERO;
        ExtendedVector column2 = ExtendedVector.ZERO;
        ExtendedVector right = ExtendedVector.ZERO;
        for (int f = 0; f < stencil.size; f++) {
            DD decay = ExtendedMath.pow(stencil.distance[nearest].divide(stencil.distance[f]), weights.q());
            ExtendedVector v = direction(weights, stencil, f).times(decay).inFrame(axis);
            ExtendedVector r = stencil.r[f].inFrame(axis);
            column1 = column1.plus(v.times(r.x()));
            column2 = column2.plus(v.times(r.y()));
            right = right.plus(v.times(phi.get(stencil.point[f]).subtract(phi.get(stencil.cell))));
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

    /** V_f without its factor ‖R‖^-q. */
    private static ExtendedVector direction(PaperWeights weights, ExtendedStencil stencil, int f) {
        return switch (weights.kind()) {
            case LS -> stencil.r[f];
            case LSA -> stencil.r[f].times(stencil.faceVector(f).length());
            case LSD -> stencil.r[f].times(stencil.directionFactor(f));
            case TG -> stencil.faceVector(f);
            case TGI -> stencil.faceVector(f).times(interpolation(stencil.interpolationFactor(f), weights.q()));
        };
    }

    /** a^(1-q), with the sign of a. */
    private static DD interpolation(DD a, double q) {
        if (Math.abs(a.hi()) < VANISHING) {
            return DD.of(q > 1 ? Double.NaN : 0);
        }
        return a.divide(ExtendedMath.pow(a.abs(), q));
    }

    private static ExtendedVector greenGauss(ExtendedStencil stencil, ExtendedArray phi) {
        ExtendedVector sum = ExtendedVector.ZERO;
        for (int f = 0; f < stencil.size; f++) {
            DD difference = phi.get(stencil.point[f]).subtract(phi.get(stencil.cell));
            sum = sum.plus(
                    stencil.faceVector(f).times(stencil.interpolationFactor(f).multiply(difference)));
        }
        return sum.times(stencil.geometry.area(stencil.cell).reciprocal());
    }
}
