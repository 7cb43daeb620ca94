package org.fvgrad.validation.internal.suite.fvm;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.ErrorMaps;
import org.fvgrad.validation.internal.suite.Bounds;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** The checks of conservation and of the linear solvers. Those that compare whole fields solve small cases anew. */
record SolverChecks(Results results, SuiteContext context) {
    private static final int SMALL_LEVEL = 3;
    private static final List<Testbed> SMALL =
            Testbed.on(Testbed.named("patched", "perturbed", "elliptic-tri-random", "harc"));
    private static final List<GradientScheme> SCHEMES = GradientScheme.parseList("TG(2),LSX(2)");

    List<Check> all() {
        List<Check> checks = new ArrayList<>();
        checks.add(Check.of(
                "conservation",
                "What leaves through the boundary is what the sources supply, on " + names(SMALL),
                "an imbalance below 1e-9 of the boundary fluxes",
                () -> Bounds.holdFor(
                        SMALL.stream().flatMapToDouble(this::imbalances), Digits::error, share -> share < 1e-9)));
        for (SolverMethod method : List.of(SolverMethod.ILU, SolverMethod.DIRECT, SolverMethod.DEFERRED_CORRECTION)) {
            checks.add(agreement(method));
        }
        checks.add(scalability());
        checks.add(divergence());
        return checks;
    }

    private Check agreement(SolverMethod method) {
        List<Testbed> trials = SMALL.stream()
                .filter(trial -> method != SolverMethod.DEFERRED_CORRECTION
                        || !trial.grid().isThin())
                .toList();
        return Check.of(
                "agreement-" + method,
                "The solvers multigrid and " + method + " find the same solution in every cell, on " + names(trials)
                        + (trials.equals(SMALL) ? "" : "; thin grids are left out, since the latter can diverge there"),
                "within 1e-8 of the spread of the solution",
                () -> Bounds.holdFor(
                        trials.stream().flatMapToDouble(trial -> differences(trial, method)),
                        Digits::error,
                        share -> share < 1e-8));
    }

    private static String names(List<Testbed> trials) {
        return String.join(
                ", ",
                trials.stream().map(trial -> trial.grid().name()).distinct().toList());
    }

    /** Four times the cells take twice the iterations with a one-level method. */
    private Check scalability() {
        List<Testbed> trials = Testbed.ORDINARY.stream()
                .filter(grid -> !grid.equals(GridFamily.GMSH))
                .map(Testbed::diffusion)
                .toList();
        GradientScheme scheme = GradientScheme.parse("LSX(2)");
        int level = context.level(FvmSuite.FINEST);
        return Check.of(
                "multigrid-scales",
                "For diffusion with LSX(2) on the generated grids tried whose cells are not thin, the"
                        + " default solver (GMRES with multigrid) takes hardly more iterations for four times the"
                        + " cells",
                "below 1.5 times as many",
                () -> Bounds.holdFor(
                        trials.stream()
                                .map(trial -> trial.solution(results, scheme))
                                .mapToDouble(rows -> (double) rows.level(level).iterations()
                                        / rows.level(level - 1).iterations()),
                        Digits::ratio,
                        growth -> growth < 1.5));
    }

    private Check divergence() {
        return Check.of(
                "deferred-correction-diverges",
                "The solver by deferred correction diverges in two cases of diffusion where the default"
                        + " one (GMRES) converges: with TG(2) on harco, and with LSX(2) on harc-tri-orderly",
                "2 of 2",
                () -> {
                    int count = diverges("harco", "TG(2)") + diverges("harc-tri-orderly", "LSX(2)");
                    return Check.measured(count + " of 2", count == 2);
                });
    }

    private int diverges(String grid, String name) {
        Testbed trial = Testbed.diffusion(GridFamily.named(grid));
        GradientScheme scheme = GradientScheme.parse(name);
        Results rows = results.level(context.level(FvmSuite.SOLVER_LEVEL));
        boolean gmres = trial.solution(rows, scheme).status() == Status.OK;
        return gmres
                        && Iterations.diverges(trial.solvedBy(SolverMethod.DEFERRED_CORRECTION, rows, scheme)
                                .row())
                ? 1
                : 0;
    }

    private DoubleStream imbalances(Testbed trial) {
        Mesh mesh = trial.grid().level(SMALL_LEVEL);
        PosedProblem posed = trial.problem().on(mesh);
        return SCHEMES.stream().mapToDouble(scheme -> {
            Solution solution = solve(posed, scheme, SolverMethod.MULTIGRID);
            return Math.abs(solution.imbalance())
                    / IntStream.range(0, mesh.boundaryFaces())
                            .mapToDouble(face -> Math.abs(solution.flux(face)))
                            .sum();
        });
    }

    private DoubleStream differences(Testbed trial, SolverMethod method) {
        PosedProblem posed = trial.problem().on(trial.grid().level(SMALL_LEVEL));
        return SCHEMES.stream().mapToDouble(scheme -> {
            double[] one = solve(posed, scheme, SolverMethod.MULTIGRID).values();
            double[] other = solve(posed, scheme, method).values();
            DoubleSummaryStatistics range = DoubleStream.of(one).summaryStatistics();
            return IntStream.range(0, one.length)
                            .mapToDouble(point -> Math.abs(one[point] - other[point]))
                            .max()
                            .orElseThrow()
                    / (range.getMax() - range.getMin());
        });
    }

    private Solution solve(PosedProblem posed, GradientScheme scheme, SolverMethod method) {
        return ErrorMaps.converged(Solver.with(context.scheme(scheme)).method(method), posed);
    }
}
