package org.fvgrad.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.fvgrad.cli.option.CaseOptions;
import org.fvgrad.cli.option.GradientOptions;
import org.fvgrad.cli.option.GridChoice;
import org.fvgrad.cli.option.SolverOptions;
import org.fvgrad.cli.output.CellOutput;
import org.fvgrad.cli.output.ExitCode;
import org.fvgrad.cli.output.SolveSummary;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.run.SingleCase;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One solve. */
@Command(
        name = "solve",
        description = {
            "Solves one problem on one grid: errors, probes and boundary fluxes.",
            "Options override what a case file says. The exit code is 1 if the solve does not converge."
        },
        footer = {
            "  fvgrad solve --grid perturbed --level 7 --problem harmonic --scheme \"TG(2)\"",
            "  fvgrad solve --grid curved-3d --problem harmonic-3d -o cube.vtu",
            "  fvgrad solve examples/nafems-t4.toml -o plate.vtu",
            "  fvgrad solve case.toml --grid finer.msh --format json"
        })
final class SolveCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "CASE.toml", description = "A case file, in the place of --problem.")
    @Nullable
    String caseFile;

    @Option(names = "--problem", paramLabel = "P", description = "A named problem, or a case file.")
    @Nullable
    String problem;

    @Mixin
    GridChoice grid = new GridChoice();

    @Mixin
    GradientOptions gradient = new GradientOptions();

    @Mixin
    SolverOptions solverOptions = new SolverOptions();

    @Mixin
    CellOutput output = new CellOutput();

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @Override
    public void hear(String warning) {
        warnings.add(warning);
    }

    @Override
    public boolean solvesOnce() {
        return true;
    }

    @Override
    public int run() {
        Case.OfProblem task = task(problem());
        Solver solver = task.solver().solver(task.gradient().scheme());
        List<Path> inputs = new ArrayList<>(task.problem().files());
        inputs.addAll(task.grid().files());
        output.check(inputs);

        Mesh mesh = task.mesh();
        output.check(mesh);
        PosedProblem posed = task.problem().on(mesh);
        Solution solution = solver.solve(posed.equation());

        SolveSummary summary = new SolveSummary(task, mesh, posed, solution);
        if (solution.converged() && output.isGiven()) {
            output.writeSolution(
                    summary.title(),
                    mesh,
                    solution.values(),
                    solution.gradient(),
                    posed.exact().orElse(null));
        }
        switch (format()) {
            case TABLE -> summary.print(out());
            case CSV -> printer().printRows(SingleCase.solution(task, mesh, posed, solution));
            case JSON -> printer().printJson(json -> summary.writeJson(warnings, json));
        }
        if (!solution.converged()) {
            explain(solver, solution);
        }
        return solution.converged() ? ExitCode.DONE : ExitCode.FAILED;
    }

    private Problem problem() {
        if (caseFile != null && problem != null) {
            throw new InputException("Both '" + caseFile + "' and --problem " + problem + " name a problem. Keep one.");
        }
        String chosen = caseFile != null ? caseFile : problem;
        if (chosen == null) {
            throw new InputException(
                    "Name a problem, as in --problem tanh, or a case file, as in: fvgrad solve case.toml");
        }
        return Problems.parse(chosen);
    }

    private Case.OfProblem task(Problem chosen) {
        CaseOptions.apply(List.of(chosen), this);
        if (gradient.precisions().contains(Precision.EXTENDED)) {
            throw new InputException(
                    "The solver works in double precision; extended is for the gradient of a --field.");
        }
        return new Case.OfProblem(
                grid.resolve(chosen.name(), chosen.grid()), gradient.single(), chosen, solverOptions.single());
    }

    private void explain(Solver solver, Solution solution) {
        String advice = solution.iterations() >= solver.maxIterations()
                ? "Raise --max-iterations, or try another --solver or --scheme."
                : "Try another --scheme or --solver; 'fvgrad advise' ranks the schemes on this mesh.";
        LoggerFactory.getLogger(SolveCommand.class)
                .error(
                        "The solve did not converge: its estimated error is {} of the solution's spread, and the"
                                + " tolerance {}.{}\n{}",
                        Numbers.brief(solution.residual()),
                        Numbers.brief(solver.tolerance()),
                        output.isGiven() ? " No file is written." : "",
                        advice);
    }
}
