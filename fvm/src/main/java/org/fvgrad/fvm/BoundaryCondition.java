package org.fvgrad.fvm;

import org.fvgrad.fvm.internal.statement.WallLaw;
import org.fvgrad.fvm.internal.terms.Wall.Kind;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.SpatialFunction;

/** What holds on a boundary face. Its data are taken at the centre of the face. In 2D, an area is a length. */
public final class BoundaryCondition {
    private static final ScalarFunction ZERO = ScalarFunction.constant(0);

    final WallLaw law;

    private BoundaryCondition(Kind kind, SpatialFunction datum, SpatialFunction transfer) {
        law = new WallLaw(kind, (x, y, z, phi) -> datum.at(x, y, z), transfer, false);
    }

    private BoundaryCondition(Kind kind, NonlinearFunction flux) {
        law = new WallLaw(kind, flux, ZERO, true);
    }

    /** Dirichlet: φ is given. */
    public static BoundaryCondition value(ScalarFunction value) {
        return new BoundaryCondition(Kind.VALUE, value, ZERO);
    }

    /** Dirichlet: φ is given, as a function of x, y and z. */
    public static BoundaryCondition value(SpatialFunction value) {
        return new BoundaryCondition(Kind.VALUE, value, ZERO);
    }

    /** Dirichlet: φ is a given constant. */
    public static BoundaryCondition value(double value) {
        return value(ScalarFunction.constant(value));
    }

    /** Neumann: the diffusive flux into the domain per unit area, n·Γ∇φ with n outward, is given. */
    public static BoundaryCondition fluxIn(ScalarFunction flux) {
        return new BoundaryCondition(Kind.FLUX_IN, flux, ZERO);
    }

    /** Neumann: the diffusive flux into the domain per unit area is given, as a function of x, y and z. */
    public static BoundaryCondition fluxIn(SpatialFunction flux) {
        return new BoundaryCondition(Kind.FLUX_IN, flux, ZERO);
    }

    /** The diffusive flux into the domain per unit area depends on φ, as that of radiation does. */
    public static BoundaryCondition fluxIn(NonlinearFunction flux) {
        return new BoundaryCondition(Kind.FLUX_IN, flux);
    }

    /** Neumann: the diffusive flux into the domain per unit area is a given constant; 0 insulates. */
    public static BoundaryCondition fluxIn(double flux) {
        return fluxIn(ScalarFunction.constant(flux));
    }

    /** All that enters per unit area, n·(Γ∇φ − uφ) with n outward, is given. */
    public static BoundaryCondition totalFluxIn(ScalarFunction flux) {
        return new BoundaryCondition(Kind.TOTAL_FLUX_IN, flux, ZERO);
    }

    /** All that enters per unit area is given, as a function of x, y and z. */
    public static BoundaryCondition totalFluxIn(SpatialFunction flux) {
        return new BoundaryCondition(Kind.TOTAL_FLUX_IN, flux, ZERO);
    }

    /** All that enters per unit area depends on φ. */
    public static BoundaryCondition totalFluxIn(NonlinearFunction flux) {
        return new BoundaryCondition(Kind.TOTAL_FLUX_IN, flux);
    }

    /** All that enters per unit area is a given constant; 0 is a wall that lets nothing through, whatever the flow. */
    public static BoundaryCondition totalFluxIn(double flux) {
        return totalFluxIn(ScalarFunction.constant(flux));
    }

    /** Neumann: the outward derivative n·∇φ is given. */
    public static BoundaryCondition normalGradient(ScalarFunction gradient) {
        return new BoundaryCondition(Kind.NORMAL_GRADIENT, gradient, ZERO);
    }

    /** Neumann: the outward derivative n·∇φ is given, as a function of x, y and z. */
    public static BoundaryCondition normalGradient(SpatialFunction gradient) {
        return new BoundaryCondition(Kind.NORMAL_GRADIENT, gradient, ZERO);
    }

    /** Neumann: the outward derivative n·∇φ is a given constant. */
    public static BoundaryCondition normalGradient(double gradient) {
        return normalGradient(ScalarFunction.constant(gradient));
    }

    /** Robin: the diffusive flux out of the domain per unit area is coefficient × (φ − ambient), coefficient ≥ 0. */
    public static BoundaryCondition transfer(ScalarFunction coefficient, ScalarFunction ambient) {
        return new BoundaryCondition(Kind.TRANSFER, ambient, coefficient);
    }

    /** Robin, with data that are functions of x, y and z. */
    public static BoundaryCondition transfer(SpatialFunction coefficient, SpatialFunction ambient) {
        return new BoundaryCondition(Kind.TRANSFER, ambient, coefficient);
    }

    /** Robin, with constant data. */
    public static BoundaryCondition transfer(double coefficient, double ambient) {
        return transfer(ScalarFunction.constant(coefficient), ScalarFunction.constant(ambient));
    }
}
