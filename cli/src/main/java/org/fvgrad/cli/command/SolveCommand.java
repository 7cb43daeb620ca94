package org.fvgrad.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.cli.cells.CellOutput;
import org.fvgrad.cli.option.Arguments;
import org.fvgrad.cli.option.CaseOptions;
import org.fvgrad.cli.option.GradientOptions;
import org.fvgrad.cli.option.GridChoice;
import org.fvgrad.cli.option.SolverOptions;
import org.fvgrad.cli.option.TimeOptions;
import org.fvgrad.cli.output.ExitCode;
import org.fvgrad.cli.output.ProgressDisplay;
import org.fvgrad.cli.solve.Course;
import org.fvgrad.cli.solve.CurveFiles;
import org.fvgrad.cli.solve.PvdSeries;
import org.fvgrad.cli.solve.SolveSummary;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.Timeline;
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
            "  fvgrad solve examples/nafems-t3.toml --frames 32 -o bar.pvd --history probe.svg",
            "  fvgrad solve case.toml --grid finer.msh --format json"
        })
final class SolveCommand extends Subcommand {
    private static final int MOST_FRAMES = 10_000;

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
    TimeOptions time = new TimeOptions();

    @Option(
            names = "--frames",
            paramLabel = "N",
            description = "Output times at 0 and after N equal intervals, in place of the case file's.")
    @Nullable
    String frames;

    @Mixin
    CellOutput output = new CellOutput();

    @Mixin
    CurveFiles curves = new CurveFiles();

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
        output.checkWithSeries(inputs);
        curves.check(task.problem(), inputs);
        requireApart(files());
        Optional<Timeline> timeline = task.problem().timeline();
        int times = timeline.map(steps -> steps.outputs().size()).orElse(1);
        List<PvdSeries> series = output.series().stream()
                .map(file -> new PvdSeries(file, times, inputs, output))
                .toList();

        Mesh mesh = task.mesh();
        output.check(mesh);
        PosedProblem posed = task.problem().on(mesh);
        Course course = new Course(posed, series);
        Solution solution = timeline.isPresent() ? evolve(course, solver, timeline.get()) : course.solve(solver);

        SolveSummary summary = new SolveSummary(task, mesh, posed, course, solution);
        curves.write(summary.title(), posed, course, solution);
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

    private Solution evolve(Course course, Solver solver, Timeline timeline) {
        boolean shown = ProgressDisplay.isTerminal() && !common().quiet;
        try (ProgressDisplay bar = new ProgressDisplay(err(), true, "steps")) {
            return course.evolve(solver, timeline, curves.wantsHistory(), shown ? bar : (done, total, fraction) -> {});
        }
    }

    private List<Path> files() {
        return Stream.concat(output.files().stream().distinct(), curves.files().stream())
                .toList();
    }

    private static void requireApart(List<Path> files) {
        Set<Path> seen = new HashSet<>();
        for (Path file : files) {
            if (!seen.add(file.toAbsolutePath().normalize())) {
                throw new InputException("Two options would write " + file + ". Give each a file of its own.");
            }
        }
    }

    private Problem framed(Problem chosen) {
        if (frames == null) {
            return chosen;
        }
        int count = Arguments.integer("--frames", frames);
        if (count < 1 || count > MOST_FRAMES) {
            throw new InputException("--frames must be from 1 to " + MOST_FRAMES + ", not " + count + ".");
        }
        Timeline timeline = TimeOptions.timelineOf(chosen, "--frames");
        return chosen.withTimeline(timeline.withOutputs(IntStream.rangeClosed(0, count)
                .mapToDouble(frame -> timeline.end() * frame / count)
                .toArray()));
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
                grid.resolve(chosen.name(), chosen.grid()),
                gradient.single(),
                framed(time.applyTo(chosen)),
                solverOptions.single().with(time.scheme()));
    }

    private void explain(Solver solver, Solution solution) {
        boolean inTime = solution.time().isPresent();
        String advice;
        if (solution.isNonlinear()) {
            advice = "The problem is nonlinear, and may have no solution"
                    + (inTime
                            ? " at that time. If it has, try more --steps"
                            : ". If it has, approach it in time, with a table [time]")
                    + ", or raise --max-iterations.";
        } else if (inTime) {
            advice = "Try more --steps, a higher --max-iterations, or another --scheme or --solver.";
        } else {
            advice = solution.iterations() >= solver.maxIterations()
                    ? "Raise --max-iterations, or try another --solver or --scheme."
                    : "Try another --scheme or --solver; 'fvgrad advise' ranks the schemes on this mesh.";
        }
        boolean partial = inTime && (!output.series().isEmpty() || curves.wantsHistory());
        LoggerFactory.getLogger(SolveCommand.class)
                .error(
                        "{} did not converge: its estimated error is {} of the solution's spread, and the tolerance {}.{}\n{}",
                        inTime
                                ? "The step to t = "
                                        + Numbers.brief(solution.time().getAsDouble())
                                : "The solve",
                        Numbers.brief(solution.residual()),
                        Numbers.brief(solver.tolerance()),
                        partial
                                ? " Only the times before it are written."
                                : files().isEmpty() ? "" : " No file is written.",
                        advice);
    }
}
