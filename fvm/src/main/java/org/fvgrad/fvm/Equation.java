package org.fvgrad.fvm;

import org.fvgrad.fvm.internal.flux.TwoPointPart;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.terms.Terms;
import org.fvgrad.grids.Mesh;

/**
 * The steady problem ∇·(uφ) − ∇·(Γ∇φ) + cφ = f on a mesh, with its boundary conditions. Immutable.
 *
 * <p>It keeps all that does not depend on the gradient scheme, the multigrid hierarchy above all, so solve one equation
 * with many solvers rather than building it again. With no given value, transfer or reaction, φ is fixed only up to a
 * constant, and the solution is the one of zero mean.
 */
public final class Equation {
    final Medium medium;
    final Load load;
    final TwoPointPart twoPoint;

    Equation(Terms terms, Load data) {
        medium = new Medium(terms);
        load = medium.accept(data);
        twoPoint = new TwoPointPart(medium);
    }

    /** Starts an equation on a mesh. */
    public static EquationBuilder on(Mesh mesh) {
        return new EquationBuilder(mesh);
    }

    /** The mesh that the equation is posed on. */
    public Mesh mesh() {
        return medium.given.mesh();
    }
}
