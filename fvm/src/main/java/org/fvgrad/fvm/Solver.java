package org.fvgrad.fvm;

import java.util.List;
import java.util.function.DoubleFunction;
import org.fvgrad.fvm.internal.result.MaximumPrinciple;
import org.fvgrad.fvm.internal.result.Notices;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.time.NonlinearIteration;
import org.fvgrad.fvm.internal.time.Workbench;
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
    private final Choices choices;
    private final SolverMethod method;
    private final double tolerance;
    private final int maxIterations;

    private record Choices(
            DiffusionScheme diffusion,
            WallClosure wall,
            ConvectionScheme convection,
            Limiter limiter,
            Outflow outflow,
            TimeScheme time) {}

    private Solver(GradientScheme scheme, Choices choices, SolverMethod method, double tolerance, int maxIterations) {
        this.scheme = scheme;
        this.choices = choices;
        this.method = method;
        this.tolerance = tolerance;
        this.maxIterations = maxIterations;
    }

    /** A solver with this gradient, and the defaults for all else. */
    public static Solver with(GradientScheme scheme) {
        Choices choices = new Choices(
                DiffusionScheme.ALPHA_DAMPING,
                WallClosure.QUADRATIC,
                ConvectionScheme.LINEAR_UPWIND,
                Limiter.NONE,
                Outflow.WEAK,
                TimeScheme.SECOND_ORDER);
        return new Solver(scheme, choices, SolverMethod.MULTIGRID, DEFAULT_TOLERANCE, DEFAULT_MAX_ITERATIONS);
    }

    /** The gradient scheme. */
    public GradientScheme scheme() {
        return scheme;
    }

    /** The diffusive flux through interior faces. */
    public DiffusionScheme diffusion() {
        return choices.diffusion;
    }

    /** Sets the diffusive flux through interior faces. */
    public Solver diffusion(DiffusionScheme diffusion) {
        return using(new Choices(
                diffusion, choices.wall, choices.convection, choices.limiter, choices.outflow, choices.time));
    }

    /** The diffusive flux through boundary faces. */
    public WallClosure wallClosure() {
        return choices.wall;
    }

    /** Sets the diffusive flux through boundary faces. */
    public Solver wallClosure(WallClosure closure) {
        return using(new Choices(
                choices.diffusion, closure, choices.convection, choices.limiter, choices.outflow, choices.time));
    }

    /** The convected value. */
    public ConvectionScheme convection() {
        return choices.convection;
    }

    /** Sets the convected value. */
    public Solver convection(ConvectionScheme convection) {
        return using(new Choices(
                choices.diffusion, choices.wall, convection, choices.limiter, choices.outflow, choices.time));
    }

    /** The limiter of the convected value. */
    public Limiter limiter() {
        return choices.limiter;
    }

    /** Sets the limiter of the convected value. It has no effect on {@link ConvectionScheme#UPWIND}. */
    public Solver limiter(Limiter limiter) {
        return using(new Choices(
                choices.diffusion, choices.wall, choices.convection, limiter, choices.outflow, choices.time));
    }

    /** How a condition is imposed where the flow leaves. */
    public Outflow outflow() {
        return choices.outflow;
    }

    /** Sets how a condition is imposed where the flow leaves. */
    public Solver outflow(Outflow outflow) {
        return using(new Choices(
                choices.diffusion, choices.wall, choices.convection, choices.limiter, outflow, choices.time));
    }

    /** The scheme in time. */
    public TimeScheme timeScheme() {
        return choices.time;
    }

    /** Sets the scheme in time. */
    public Solver timeScheme(TimeScheme time) {
        return using(new Choices(
                choices.diffusion, choices.wall, choices.convection, choices.limiter, choices.outflow, time));
    }

    /** The linear solver. */
    public SolverMethod method() {
        return method;
    }

    /** Sets the linear solver. */
    public Solver method(SolverMethod method) {
        return new Solver(scheme, choices, method, tolerance, maxIterations);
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
        return new Solver(scheme, choices, method, tolerance, maxIterations);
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
        return new Solver(scheme, choices, method, tolerance, maxIterations);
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
        Workbench.Attempt attempt = equation.guess == null
                ? new Workbench(this).solve(equation.linear, null)
                : NonlinearIteration.steady(this, equation.statement, equation.linear, equation.guess);
        attempt.iteration().release();
        Medium medium = attempt.problem().medium;
        // The builder of a linear equation has logged its warnings.
        Notices notices = new Notices(equation.guess == null ? medium.warnings : List.of());
        return new Solution(
                equation, attempt, new MaximumPrinciple(medium).with(medium, attempt.problem().load), notices, null);
    }

    /**
     * Solves C ∂φ/∂t + ∇·(uφ) − ∇·(Γ∇φ) + cφ = f in time. It stops at the first step that does not converge.
     *
     * <p>Whatever is the same from one time to the next is built once. For a {@link Diffusivity}, a {@link Flow} or a
     * function in them, "the same" means the same object, so make those outside {@code equationAt} unless they change.
     *
     * @param equationAt the terms and conditions at a time, all on one mesh
     * @param initial φ at t = 0, in each cell; values for boundary faces may follow, and are not used
     * @return the solution at the end, or the step that failed
     */
    public Solution evolve(
            DoubleFunction<EquationBuilder> equationAt, double[] initial, Timeline timeline, TimeListener listener) {
        return new Evolution(this, equationAt, initial, timeline).run(listener);
    }
}
