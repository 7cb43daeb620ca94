package org.fvgrad.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.plan.SolverChoices;
import org.fvgrad.validation.internal.rows.SolverSetting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the discretisation and its solver. */
public final class SolverOptions {
    @Option(
            names = "--diffusion",
            paramLabel = "D",
            description = "alpha-damping (default), over-relaxed or two-point.")
    List<String> diffusion = new ArrayList<>();

    @Option(names = "--wall-closure", paramLabel = "W", description = "quadratic (default), linear or uncorrected.")
    List<String> closures = new ArrayList<>();

    @Option(names = "--convection", paramLabel = "C", description = "linear-upwind (default), central or upwind.")
    List<String> convection = new ArrayList<>();

    @Option(names = "--limiter", paramLabel = "L", description = "none (default), barth-jespersen or venkatakrishnan.")
    List<String> limiters = new ArrayList<>();

    @Option(
            names = "--outflow",
            paramLabel = "R",
            description = "weak (default) or strong: how a condition holds where the flow leaves.")
    List<String> outflows = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "M",
            description = "multigrid (default), ilu, direct or deferred-correction.")
    List<String> methods = new ArrayList<>();

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "The solver's error over the spread of the solution; 1e-11 by default.")
    @Nullable
    String tolerance;

    @Option(names = "--max-iterations", paramLabel = "N", description = "Give up after this many iterations.")
    @Nullable
    String maxIterations;

    private SolverChoices choices() {
        return new SolverChoices(
                Arguments.names("--diffusion", diffusion, DiffusionScheme.class),
                Arguments.names("--wall-closure", closures, WallClosure.class),
                Arguments.names("--convection", convection, ConvectionScheme.class),
                Arguments.names("--limiter", limiters, Limiter.class),
                Arguments.names("--outflow", outflows, Outflow.class),
                Arguments.names("--solver", methods, SolverMethod.class),
                tolerance == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(Arguments.number("--tolerance", tolerance)),
                maxIterations == null
                        ? OptionalInt.empty()
                        : OptionalInt.of(Arguments.integer("--max-iterations", maxIterations)));
    }

    public SolverSetting single() {
        return Arguments.single("each option of the solver", choices().combine());
    }

    public Solver solver(GradientScheme scheme) {
        return single().solver(scheme);
    }

    public Study applyTo(Study study) {
        SolverChoices chosen = choices();
        Study changed = study.diffusion(chosen.diffusion().toArray(new DiffusionScheme[0]))
                .wallClosures(chosen.closures().toArray(new WallClosure[0]))
                .convection(chosen.convection().toArray(new ConvectionScheme[0]))
                .limiters(chosen.limiters().toArray(new Limiter[0]))
                .outflows(chosen.outflows().toArray(new Outflow[0]))
                .methods(chosen.methods().toArray(new SolverMethod[0]));
        if (chosen.tolerance().isPresent()) {
            changed = changed.tolerance(chosen.tolerance().getAsDouble());
        }
        return chosen.maxIterations().isPresent()
                ? changed.maxIterations(chosen.maxIterations().getAsInt())
                : changed;
    }
}
