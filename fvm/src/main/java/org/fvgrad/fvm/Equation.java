package org.fvgrad.fvm;

import java.util.List;
import org.fvgrad.fvm.internal.flux.TwoPointPart;
import org.fvgrad.fvm.internal.terms.BoundaryNames;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.terms.Terms;
import org.fvgrad.grids.Mesh;
import org.slf4j.LoggerFactory;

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
    final BoundaryNames names;
    /** The condition of each boundary face, in the user's numbering. */
    final List<BoundaryCondition> conditions;

    private final TwoPointPart weak;
    private final TwoPointPart strong;

    Equation(Terms terms, Load data, List<BoundaryCondition> conditions, BoundaryNames names) {
        this.names = names;
        this.conditions = conditions;
        medium = Medium.of(terms);
        load = medium.accept(data);
        weak = new TwoPointPart(medium, Outflow.WEAK);
        strong = terms.convects() ? new TwoPointPart(medium, Outflow.STRONG) : weak;
        medium.warnings.forEach(
                warning -> LoggerFactory.getLogger(Equation.class).warn("{}", warning));
    }

    /** Whether nothing fixes the level of φ, so that the solution is the one of zero mean. */
    public boolean levelIsFree() {
        return medium.level.floats();
    }

    TwoPointPart twoPoint(Outflow rule) {
        return rule == Outflow.WEAK ? weak : strong;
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
