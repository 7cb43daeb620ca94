package org.fvgrad.gradients.internal.precision;

import java.util.Locale;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.Stencil;
import org.fvgrad.grids.internal.ExtendedArray;
import org.fvgrad.grids.internal.ExtendedMath;

/** One of the paper's schemes, as a formula in double-double. */
record PaperScheme(Family family, double q) {
    private static final double VANISHING = 1e-28;
    private static final double SINGULAR = 1e-30;

    enum Family {
        LS(Stencil.FACES),
        LSA(Stencil.FACES),
        LSD(Stencil.FACES),
        TG(Stencil.FACES),
        TGI(Stencil.FACES),
        QG(Stencil.FACES),
        LSX(Stencil.VERTICES),
        LSDX(Stencil.VERTICES),
        LSXB(Stencil.VERTICES_AND_BOUNDARY),
        LSDXB(Stencil.VERTICES_AND_BOUNDARY),
        GG(Stencil.FACES),
        EXACT(Stencil.FACES);

        private final Stencil stencil;

        Family(Stencil stencil) {
            this.stencil = stencil;
        }
    }

    /** The scheme of a name as {@link GradientScheme#name()} spells it. */
    static Optional<PaperScheme> named(String name) {
        String[] parts = name.toUpperCase(Locale.ROOT).split("[()]", -1);
        for (Family family : Family.values()) {
            // LS(q,q') shares its name with LS(q), and is not the paper's.
            if (family.name().equals(parts[0]) && !name.contains(",")) {
                return Optional.of(new PaperScheme(family, parts.length > 1 ? Double.parseDouble(parts[1]) : 0));
            }
        }
        return Optional.empty();
    }

    /** A scheme on the same points, with weights so mild that double precision never finds them singular. */
    GradientScheme stencilOnly(String name) {
        return GradientScheme.projection(
                name, family.stencil, (f, v) -> v.set(f.rx() / f.distance(), f.ry() / f.distance()));
    }

    /** The gradient in the stencil's cell; not finite if the weights determine none. */
    ExtendedVector gradient(ExtendedStencil stencil, ExtendedArray phi) {
        return family == Family.GG ? greenGauss(stencil, phi) : projection(stencil, phi);
    }

    /** Solves (Σ V R) ∇φ = Σ V Δφ, in the frame of the heaviest point, where the determinant cancels least. */
    private ExtendedVector projection(ExtendedStencil stencil, ExtendedArray phi) {
        int nearest = stencil.nearest();
        ExtendedVector axis = stencil.r[nearest].times(stencil.distance[nearest].reciprocal());
        ExtendedVector column1 = ExtendedVector.ZERO;
        ExtendedVector column2 = ExtendedVector.ZERO;
        ExtendedVector right = ExtendedVector.ZERO;
        for (int f = 0; f < stencil.size; f++) {
            DD decay = ExtendedMath.pow(stencil.distance[nearest].divide(stencil.distance[f]), q);
            ExtendedVector v = direction(stencil, f).times(decay).inFrame(axis);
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
    private ExtendedVector direction(ExtendedStencil stencil, int f) {
        return switch (family) {
            case LS, LSX, LSXB -> stencil.r[f];
            case LSA -> stencil.r[f].times(stencil.faceVector(f).length());
            case LSD, LSDX, LSDXB -> stencil.r[f].times(stencil.directionFactor(f));
            case TG -> stencil.faceVector(f);
            case TGI, QG -> stencil.faceVector(f).times(interpolation(stencil.interpolationFactor(f)));
            case GG, EXACT -> throw new IllegalStateException(family + " is not a projection");
        };
    }

    /** a^(1-q), with the sign of a. */
    private DD interpolation(DD a) {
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
