package org.fvgrad.fvm;

import org.fvgrad.fvm.internal.Multigrid;
import org.fvgrad.grids.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The steady problem ∇·(uφ) − ∇·(Γ∇φ) + cφ = f on a mesh, with its boundary conditions. Immutable.
 *
 * <p>It keeps all that does not depend on the gradient scheme, the multigrid hierarchy above all, so solve one equation
 * with many solvers rather than building it again. With no given value, transfer or reaction, φ is fixed only up to a
 * constant, and the solution is the one of zero mean.
 */
public final class Equation {
    /** The terms in the user's numbering. */
    final Terms given;

    final Renumbering numbering;

    /** The terms in the solver's numbering, as is everything below. */
    final Terms terms;

    final InteriorFaces faces;
    final BoundaryFaces walls;
    final FloatingLevel level;

    private @Nullable Multigrid multigrid;

    Equation(Terms given) {
        this.given = given;
        numbering = Renumbering.of(given.mesh);
        terms = numbering.apply(given);
        faces = new InteriorFaces(terms, numbering);
        walls = new BoundaryFaces(terms, numbering);
        level = new FloatingLevel(terms, faces, walls, numbering);
    }

    /** Starts an equation on a mesh. */
    public static EquationBuilder on(Mesh mesh) {
        return new EquationBuilder(mesh);
    }

    /** The mesh that the equation is posed on. */
    public Mesh mesh() {
        return given.mesh;
    }

    synchronized Multigrid multigrid() {
        if (multigrid == null) {
            multigrid = new Multigrid(TwoPointMatrix.forPreconditioning(this), !terms.convects());
        }
        return multigrid;
    }
}
