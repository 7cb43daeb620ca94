package org.fvgrad.fvm.internal.time;

import java.util.Arrays;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.internal.domain.Domain;
import org.fvgrad.fvm.internal.flux.DiscreteSystem;
import org.fvgrad.fvm.internal.flux.Discretisation;
import org.fvgrad.fvm.internal.flux.Fluxes;
import org.fvgrad.fvm.internal.iteration.LimitedIteration;
import org.fvgrad.fvm.internal.iteration.LinearIteration;
import org.fvgrad.fvm.internal.iteration.Outcome;
import org.fvgrad.fvm.internal.statement.Iterate;
import org.fvgrad.fvm.internal.statement.LinearProblem;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.grids.Mesh;
import org.jspecify.annotations.Nullable;

/** Solves one linear problem after another, and builds again only what has changed between them. */
public final class Workbench {
    final Solver solver;
    private @Nullable Discretisation operator;
    private @Nullable LinearIteration iteration;

    /** A linear problem, and how far φ, in the solver's numbering, got. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Attempt(
            LinearProblem problem, DiscreteSystem system, LinearIteration iteration, double[] phi, Outcome outcome) {
        Attempt with(boolean converged, int iterations, double estimate) {
            return new Attempt(
                    problem,
                    system,
                    iteration,
                    phi,
                    new Outcome(
                            converged,
                            iterations,
                            estimate,
                            outcome.allowed(),
                            outcome.scale(),
                            outcome.error(),
                            outcome.warnings()));
        }

        /** Another field at the same points, in the user's numbering and with its gradient. */
        Iterate iterate(double[] field) {
            Medium medium = problem.medium;
            Mesh given = medium.given.mesh();
            Fluxes fluxes = system.measure(field).kept();
            double[] values = Arrays.copyOf(field, given.points());
            System.arraycopy(fluxes.wallValues(), 0, values, given.cells(), given.boundaryFaces());
            return new Iterate(
                    given,
                    medium.numbering.toUser(values, 1),
                    medium.numbering.toUser(fluxes.gradient(), given.dimension()));
        }
    }

    public Workbench(Solver solver) {
        this.solver = solver;
    }

    /** Solves from a guess at the solver's points, which it takes over, or else from the level of the data. */
    public Attempt solve(LinearProblem problem, double @Nullable [] guess) {
        if (operator == null || iteration == null || !operator.medium.equals(problem.medium)) {
            boolean limits = problem.medium.terms.convects() && solver.convection() != ConvectionScheme.UPWIND;
            iteration = null;
            operator = new Discretisation(
                    problem.medium,
                    problem.twoPoint(solver.outflow()),
                    limits ? solver : solver.limiter(Limiter.NONE),
                    operator);
            iteration = new LinearIteration(operator);
        }
        DiscreteSystem system = new DiscreteSystem(operator, problem.load);
        double[] phi = guess == null ? system.initialGuess() : guess;
        Outcome outcome = operator.options.limiter() == Limiter.NONE
                ? iteration.run(system, phi)
                : LimitedIteration.run(iteration, system, phi);
        return new Attempt(problem, system, iteration, phi, outcome);
    }

    /** Values for the user's cells at all the points of a domain: each face has that of its cell. */
    static double[] spread(Domain domain, double[] perCell) {
        Mesh mesh = domain.mesh;
        double[] phi = Arrays.copyOf(domain.numbering.toSolver(Arrays.copyOf(perCell, mesh.cells())), mesh.points());
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            phi[mesh.cells() + face] = phi[mesh.boundaryCell(face)];
        }
        return phi;
    }

    /** The values of the cells, in the user's numbering. */
    static double[] inCells(Domain domain, double[] phi) {
        return domain.numbering.toUser(Arrays.copyOf(phi, domain.mesh.cells()), 1);
    }

    /** A copy of a field for a domain that may have other points. */
    static double[] moved(double[] phi, Domain from, Domain to) {
        return from.equals(to) ? phi.clone() : spread(to, inCells(from, phi));
    }
}
