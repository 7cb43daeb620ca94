package org.fvgrad.fvm;

import java.util.Optional;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.fvm.internal.terms.Wall.Kind;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.internal.support.Numbers;

/** What holds on a boundary face. Its data are taken at the centre of the face. In 2D, an area is a length. */
public final class BoundaryCondition {
    private static final ScalarFunction ZERO = ScalarFunction.constant(0);

    private final Kind kind;
    private final SpatialFunction datum;
    private final SpatialFunction transfer;

    private BoundaryCondition(Kind kind, SpatialFunction datum, SpatialFunction transfer) {
        this.kind = kind;
        this.datum = datum;
        this.transfer = transfer;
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

    Optional<SpatialFunction> givenValue() {
        return kind == Kind.VALUE ? Optional.of(datum) : Optional.empty();
    }

    double datumAt(Mesh mesh, int point) {
        return finite(datum, mesh, point);
    }

    Wall at(Mesh mesh, int point, double given) {
        double coefficient = finite(transfer, mesh, point);
        if (coefficient < 0) {
            throw new InputException("The transfer coefficient is " + Numbers.brief(coefficient) + " on "
                    + mesh.describe(point) + ". It must not be negative.");
        }
        boolean insulates = kind == Kind.TRANSFER ? coefficient == 0 : kind == Kind.FLUX_IN && given == 0;
        return insulates ? Wall.INSULATED : new Wall(kind, coefficient);
    }

    private static double finite(SpatialFunction data, Mesh mesh, int point) {
        double value = data.at(mesh.x(point), mesh.y(point), mesh.z(point));
        if (!Double.isFinite(value)) {
            throw new InputException(
                    "The boundary condition is not finite on " + mesh.describe(point) + ". Check its data there.");
        }
        return value;
    }
}
