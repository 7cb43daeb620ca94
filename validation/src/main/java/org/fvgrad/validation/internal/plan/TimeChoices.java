package org.fvgrad.validation.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fvgrad.fvm.TimeScheme;
import org.fvgrad.fvm.Timeline;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.CaseGrid;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.internal.rows.SolverSetting;
import org.fvgrad.validation.internal.rows.Stepping;

/** A study's options for problems in time. An empty list stands for the default, or for the problem's own steps. */
public record TimeChoices(List<TimeScheme> schemes, List<Integer> steps) {
    /**
     * The steps of one case.
     *
     * @param refinement the factor on their number that only the mesh can tell
     */
    public record Pace(Stepping key, ToDoubleFunction<Mesh> refinement) {
        static Pace fixed(double end, int steps, boolean alone) {
            return new Pace(new Stepping(end, steps, alone), mesh -> 1);
        }

        /** Rows are of the end alone, so no other output time disturbs the equal steps. */
        Timeline on(Mesh mesh) {
            return Timeline.ofSteps(
                    key.end(), (int) Math.max(1, Math.rint(key.steps() * refinement.applyAsDouble(mesh))));
        }
    }

    /** Whether the step is refined, and not the mesh. */
    boolean alone() {
        return steps.size() > 1;
    }

    void check(List<Problem> problems) {
        if (!steps.isEmpty()
                && problems.stream().allMatch(problem -> problem.timeline().isEmpty())) {
            throw new InputException(
                    "--steps is for problems in time, and this study has none. Leave it out, or add a table [time].");
        }
        steps.forEach(count -> Timeline.ofSteps(1, count));
    }

    /** The cases of a problem in time on one series, which may be of its own grid. */
    List<Case> cases(
            List<GridLevel> grids,
            boolean own,
            GradientSetting gradient,
            Problem problem,
            List<SolverSetting> solvers) {
        List<Case> cases = new ArrayList<>();
        Function<GridLevel, List<Pace>> paces = paces(grids.get(0), own, problem);
        for (SolverSetting solver : solvers) {
            for (TimeScheme scheme : SolverChoices.or(schemes, TimeScheme.SECOND_ORDER)) {
                for (GridLevel grid : grids) {
                    paces.apply(grid)
                            .forEach(pace -> cases.add(new Case.OfProblem(
                                    grid, gradient, problem, solver.with(Optional.of(scheme)), Optional.of(pace))));
                }
            }
        }
        return cases;
    }

    private Function<GridLevel, List<Pace>> paces(GridLevel coarsest, boolean own, Problem problem) {
        Timeline timeline = problem.timeline().orElseThrow();
        double end = timeline.end();
        if (alone()) {
            return grid ->
                    steps.stream().map(count -> Pace.fixed(end, count, true)).toList();
        }
        int stated = steps.isEmpty() ? timeline.withOutputs(end).steps() : steps.get(0);
        boolean family = coarsest instanceof GridLevel.Generated;
        if (!family && !(own && coarsest.files().isEmpty())) {
            AtomicReference<Double> first = new AtomicReference<>(0.0);
            ToDoubleFunction<Mesh> refinement = mesh -> Objects.requireNonNull(first.updateAndGet(
                            h -> h > 0 ? h : (Double) coarsest.mesh().spacing()))
                    / mesh.spacing();
            return grid ->
                    List.of(new Pace(new Stepping(end, stated, false), grid.equals(coarsest) ? mesh -> 1 : refinement));
        }
        int statedLevel = problem.grid()
                .filter(grid -> steps.isEmpty() && (own || grid.family().isPresent()))
                .map(CaseGrid::level)
                .orElse(coarsest.level());
        // Rounded once, so that the number doubles exactly from level to level.
        double fewest = Math.ceil(Math.scalb((double) stated, coarsest.level() - statedLevel));
        return grid -> List.of(Pace.fixed(end, (int) Math.scalb(fewest, grid.level() - coarsest.level()), false));
    }
}
