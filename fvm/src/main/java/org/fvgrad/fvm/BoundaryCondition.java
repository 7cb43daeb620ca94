package org.fvgrad.fvm;

import org.fvgrad.grids.InputException;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.internal.support.Numbers;

/** What holds on a boundary face. Its data are taken at the centre of the face. */
public final class BoundaryCondition {
    private static final ScalarFunction ZERO = ScalarFunction.constant(0);

    private final Kind kind;
    private final ScalarFunction datum;
    private final ScalarFunction transfer;

    private BoundaryCondition(Kind kind, ScalarFunction datum, ScalarFunction transfer) {
        this.kind = kind;
        this.datum = datum;
        this.transfer = transfer;
    }

    /** Dirichlet: φ is given. */
    public static BoundaryCondition value(ScalarFunction value) {
        return new BoundaryCondition(Kind.VALUE, value, ZERO);
    }

    /** Dirichlet: φ is a given constant. */
    public static BoundaryCondition value(double value) {
        return value(ScalarFunction.constant(value));
    }

    /** Neumann: the diffusive flux into the domain per unit length, n·Γ∇φ with n outward, is given. */
    public static BoundaryCondition fluxIn(ScalarFunction flux) {
        return new BoundaryCondition(Kind.FLUX_IN, flux, ZERO);
    }

    /** Neumann: the diffusive flux into the domain per unit length is a given constant; 0 insulates. */
    public static BoundaryCondition fluxIn(double flux) {
        return fluxIn(ScalarFunction.constant(flux));
    }

    /** Neumann: the outward derivative n·∇φ is given. */
    public static BoundaryCondition normalGradient(ScalarFunction gradient) {
        return new BoundaryCondition(Kind.NORMAL_GRADIENT, gradient, ZERO);
    }

    /** Neumann: the outward derivative n·∇φ is a given constant. */
    public static BoundaryCondition normalGradient(double gradient) {
        return normalGradient(ScalarFunction.constant(gradient));
    }

    /** Robin: the diffusive flux out of the domain per unit length is coefficient × (φ − ambient), coefficient ≥ 0. */
    public static BoundaryCondition transfer(ScalarFunction coefficient, ScalarFunction ambient) {
        return new BoundaryCondition(Kind.TRANSFER, ambient, coefficient);
    }

    /** Robin, with constant data. */
    public static BoundaryCondition transfer(double coefficient, double ambient) {
        return transfer(ScalarFunction.constant(coefficient), ScalarFunction.constant(ambient));
    }

    OnFace at(double x, double y) {
        OnFace face = new OnFace(kind, datum.at(x, y), transfer.at(x, y));
        if (!Double.isFinite(face.datum) || !Double.isFinite(face.transfer)) {
            throw new InputException(
                    "The boundary condition is not finite at " + Numbers.position(x, y) + ". Check its data there.");
        }
        if (face.transfer < 0) {
            throw new InputException("The transfer coefficient is " + Numbers.brief(face.transfer) + " at "
                    + Numbers.position(x, y) + ". It must not be negative.");
        }
        return face;
    }

    enum Kind {
        VALUE,
        FLUX_IN,
        NORMAL_GRADIENT,
        TRANSFER
    }

    /** The condition on one face; {@code datum} is the value, the flux, the gradient or the ambient value. */
    record OnFace(Kind kind, double datum, double transfer) {
        /** Whether it ties φ to a level. */
        boolean anchors() {
            return kind == Kind.VALUE || transfer > 0;
        }

        /** Whether it lets nothing diffuse through. */
        boolean insulates() {
            return !anchors() && (datum == 0 || kind == Kind.TRANSFER);
        }
    }
}
