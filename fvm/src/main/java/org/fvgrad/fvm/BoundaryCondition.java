package org.fvgrad.fvm;

import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.fvm.internal.terms.Wall.Kind;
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

    double datumAt(double x, double y) {
        return finite(datum, x, y);
    }

    Wall at(double x, double y) {
        double coefficient = finite(transfer, x, y);
        if (coefficient < 0) {
            throw new InputException("The transfer coefficient is " + Numbers.brief(coefficient) + " at "
                    + Numbers.position(x, y) + ". It must not be negative.");
        }
        return new Wall(kind, coefficient);
    }

    private static double finite(ScalarFunction data, double x, double y) {
        double value = data.at(x, y);
        if (!Double.isFinite(value)) {
            throw new InputException(
                    "The boundary condition is not finite at " + Numbers.position(x, y) + ". Check its data there.");
        }
        return value;
    }
}
