package org.fvgrad.fvm;

import org.fvgrad.fvm.internal.flux.DiscreteSystem;
import org.fvgrad.fvm.internal.flux.Discretisation;
import org.fvgrad.fvm.internal.iteration.LimitedIteration;
import org.fvgrad.fvm.internal.iteration.LinearIteration;
import org.fvgrad.fvm.internal.iteration.Outcome;
import org.fvgrad.fvm.internal.result.Balance;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Numbers;

/**
 * A choice of discretisation and of linear solver. Immutable: each setter returns a new solver.
 *
 * <pre>{@code
 * Solution solution = Solver.with(GradientScheme.taylorGauss(2)).wallClosure(WallClosure.LINEAR).solve(equation);
 * }</pre>
 */
public final class Solver {
    private static final double DEFAULT_TOLERANCE = 1e-11;
    private static final int DEFAULT_MAX_ITERATIONS = 2000;

    private final GradientScheme scheme;
    private final Choices fluxes;
    private final SolverMethod method;
    private final double tolerance;
    private final int maxIterations;

    private record Choices(
            DiffusionScheme diffusion,
            WallClosure wall,
            ConvectionScheme convection,
            Limiter limiter,
            Outflow outflow) {}

    private Solver(GradientScheme scheme, Choices fluxes, SolverMethod method, double tolerance, int maxIterations) {
        this.scheme = scheme;
        this.fluxes = fluxes;
        this.method = method;
        this.tolerance = tolerance;
        this.maxIterations = maxIterations;
    }

    /** A solver with this gradient, and the defaults for all else. */
    public static Solver with(GradientScheme scheme) {
        Choices fluxes = new Choices(
                DiffusionScheme.ALPHA_DAMPING,
                WallClosure.QUADRATIC,
                ConvectionScheme.LINEAR_UPWIND,
                Limiter.NONE,
                Outflow.WEAK);
        return new Solver(scheme, fluxes, SolverMethod.MULTIGRID, DEFAULT_TOLERANCE, DEFAULT_MAX_ITERATIONS);
    }

    /** The gradient scheme. */
    public GradientScheme scheme() {
        return scheme;
    }

    /** The diffusive flux through interior faces. */
    public DiffusionScheme diffusion() {
        return fluxes.diffusion;
    }

    /** Sets the diffusive flux through interior faces. */
    public Solver diffusion(DiffusionScheme diffusion) {
        return using(new Choices(diffusion, fluxes.wall, fluxes.convection, fluxes.limiter, fluxes.outflow));
    }

    /** The diffusive flux through boundary faces. */
    public WallClosure wallClosure() {
        return fluxes.wall;
    }

    /** Sets the diffusive flux through boundary faces. */
    public Solver wallClosure(WallClosure closure) {
        return using(new Choices(fluxes.diffusion, closure, fluxes.convection, fluxes.limiter, fluxes.outflow));
    }

    /** The convected value. */
    public ConvectionScheme convection() {
        return fluxes.convection;
    }

    /** Sets the convected value. */
    public Solver convection(ConvectionScheme convection) {
        return using(new Choices(fluxes.diffusion, fluxes.wall, convection, fluxes.limiter, fluxes.outflow));
    }

    /** The limiter of the convected value. */
    public Limiter limiter() {
        return fluxes.limiter;
    }

    /** Sets the limiter of the convected value. It has no effect on {@link ConvectionScheme#UPWIND}. */
    public Solver limiter(Limiter limiter) {
        return using(new Choices(fluxes.diffusion, fluxes.wall, fluxes.convection, limiter, fluxes.outflow));
    }

    /** How a condition is imposed where the flow leaves. */
    public Outflow outflow() {
        return fluxes.outflow;
    }

    /** Sets how a condition is imposed where the flow leaves. */
    public Solver outflow(Outflow outflow) {
        return using(new Choices(fluxes.diffusion, fluxes.wall, fluxes.convection, fluxes.limiter, outflow));
    }

    /** The linear solver. */
    public SolverMethod method() {
        return method;
    }

    /** Sets the linear solver. */
    public Solver method(SolverMethod method) {
        return new Solver(scheme, fluxes, method, tolerance, maxIterations);
    }

    /** The tolerance; 1e-11 unless set. */
    public double tolerance() {
        return tolerance;
    }

    /**
     * Sets when to stop: once the estimated iteration error is below this share of the spread of φ, or at round-off.
     * With 0 the solver runs to round-off.
     */
    public Solver tolerance(double tolerance) {
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new InputException(
                    "The tolerance must be at least 0 and below 1, not " + Numbers.brief(tolerance) + ". Try 1e-11.");
        }
        return new Solver(scheme, fluxes, method, tolerance, maxIterations);
    }

    /** The number of iterations after which the solver gives up; 2000 unless set. */
    public int maxIterations() {
        return maxIterations;
    }

    /** Sets the number of iterations after which the solver gives up. */
    public Solver maxIterations(int maxIterations) {
        if (maxIterations < 1) {
            throw new InputException("The largest number of iterations must be at least 1, not " + maxIterations + ".");
        }
        return new Solver(scheme, fluxes, method, tolerance, maxIterations);
    }

    private Solver using(Choices changed) {
        return new Solver(scheme, changed, method, tolerance, maxIterations);
    }

    /**
     * Solves an equation. Failing to converge is an outcome and no exception: ask {@link Solution#converged}.
     *
     * @throws org.fvgrad.gradients.DegenerateStencilException if the gradient does not exist in some cell
     */
    public Solution solve(Equation equation) {
        boolean limits = equation.medium.terms.convects() && fluxes.convection != ConvectionScheme.UPWIND;
        Solver options = limits ? this : limiter(Limiter.NONE);
        DiscreteSystem system = new DiscreteSystem(
                new Discretisation(equation.medium, equation.twoPoint(fluxes.outflow), options), equation.load);
        double[] phi = system.initialGuess();
        LinearIteration iteration = new LinearIteration(system.operator);
        Outcome outcome = options.limiter() == Limiter.NONE
                ? iteration.run(system, phi)
                : LimitedIteration.run(iteration, system, phi);
        return new Solution(equation, system, phi, outcome, Balance.of(system, iteration, phi, outcome));
    }
}
