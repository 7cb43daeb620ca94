package org.fvgrad.validation.internal.rows;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.fvm.TimeScheme;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.gradients.GradientScheme;

/** All of a solver but its gradient. An empty tolerance or limit leaves the solver's own. */
public record SolverSetting(
        DiffusionScheme diffusion,
        WallClosure wallClosure,
        ConvectionScheme convection,
        Limiter limiter,
        Outflow outflow,
        SolverMethod method,
        OptionalDouble tolerance,
        OptionalInt maxIterations,
        Optional<TimeScheme> timeScheme) {

    public static final SolverSetting DEFAULT = new SolverSetting(
            DiffusionScheme.ALPHA_DAMPING,
            WallClosure.QUADRATIC,
            ConvectionScheme.LINEAR_UPWIND,
            Limiter.NONE,
            Outflow.WEAK,
            SolverMethod.MULTIGRID,
            OptionalDouble.empty(),
            OptionalInt.empty(),
            Optional.empty());

    /** The same with a scheme in time, or without one for a steady problem. */
    public SolverSetting with(Optional<TimeScheme> inTime) {
        return new SolverSetting(
                diffusion, wallClosure, convection, limiter, outflow, method, tolerance, maxIterations, inTime);
    }

    public Solver solver(GradientScheme scheme) {
        Solver solver = Solver.with(scheme)
                .diffusion(diffusion)
                .wallClosure(wallClosure)
                .convection(convection)
                .limiter(limiter)
                .outflow(outflow)
                .method(method)
                .timeScheme(timeScheme.orElse(TimeScheme.SECOND_ORDER));
        if (tolerance.isPresent()) {
            solver = solver.tolerance(tolerance.getAsDouble());
        }
        return maxIterations.isPresent() ? solver.maxIterations(maxIterations.getAsInt()) : solver;
    }
}
