package org.fvgrad.validation.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.InputException;
import org.fvgrad.problems.CaseGrid;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.internal.rows.SolverSetting;

/** Multiplies a study's choices out into cases, in the order of its results: by grid, case, scheme, solver and level. */
public record Combinations(
        List<Integer> levels,
        GridChoices options,
        List<GradientSetting> gradients,
        List<SolverSetting> solvers,
        TimeChoices time) {

    public List<Case> cases(List<Series> series, List<Field> fields, List<Problem> problems) {
        if (fields.isEmpty() && problems.isEmpty()) {
            throw new InputException(
                    "A study needs a field or a problem. Add one, as in --field tanh or --problem tanh.");
        }
        problems.forEach(this::check);
        time.check(problems);
        List<Case> cases = new ArrayList<>();
        if (series.isEmpty()) {
            if (problems.isEmpty()) {
                throw new InputException(
                        "A study needs a grid. Add one, as in --grid perturbed, --grid perturbed-3d or --meshes FILE...");
            }
            problems.forEach(problem -> addOnOwnGrid(fields, problem, cases));
        }
        for (Series grid : series) {
            for (GridOptions choice : options.combine(GridOptions.DEFAULT)) {
                add(levelsOf(grid, choice), false, fields, problems, cases);
            }
        }
        return cases;
    }

    /** A study of the steps alone needs only one level of a family. */
    private List<GridLevel> levelsOf(Series series, GridOptions choice) {
        List<GridLevel> all = series.at(levels, choice);
        return time.alone() && levels.isEmpty() && all.get(0) instanceof GridLevel.Generated first
                ? series.at(List.of(first.family().defaultLevel()), choice)
                : all;
    }

    private void check(Problem problem) {
        for (GradientSetting gradient : gradients) {
            if (gradient.key().precision() == Precision.EXTENDED) {
                throw new InputException("Extended precision is for the gradients of fields; problems are solved in"
                        + " double precision.\nLeave out the problem '" + problem.name() + "', or that precision.");
            }
            if (gradient.needsExactGradient() && problem.exact().isEmpty()) {
                throw new InputException("The scheme 'exact' needs an exact solution, which the problem '"
                        + problem.name() + "' does not have. Take another scheme.");
            }
        }
    }

    private void addOnOwnGrid(List<Field> fields, Problem problem, List<Case> cases) {
        CaseGrid grid = problem.grid()
                .orElseThrow(
                        () -> new InputException(
                                "The problem '" + problem.name()
                                        + "' has no grid of its own. Add one, as in --grid perturbed, --grid perturbed-3d or --meshes FILE..."));
        for (GridOptions choice : options.combine(grid.options())) {
            List<GridLevel> grids =
                    Series.orUsual(time.alone() ? SolverChoices.or(levels, grid.level()) : levels, grid.family())
                            .stream()
                            .map(level -> GridLevel.ownedBy(problem.name(), grid, level, choice))
                            .toList();
            add(grids, true, fields, List.of(problem), cases);
        }
    }

    private void add(List<GridLevel> grids, boolean own, List<Field> fields, List<Problem> problems, List<Case> cases) {
        for (Field field : fields) {
            for (GradientSetting gradient : gradients) {
                grids.forEach(grid -> cases.add(new Case.OfField(grid, gradient, field)));
            }
        }
        for (Problem problem : problems) {
            Optional<Field> exact = problem.exact();
            for (GradientSetting gradient : gradients) {
                exact.ifPresent(field -> grids.forEach(
                        grid -> cases.add(new Case.OfField(grid, gradient, field, Optional.of(problem)))));
                if (problem.timeline().isPresent()) {
                    cases.addAll(time.cases(grids, own, gradient, problem, solvers));
                    continue;
                }
                for (SolverSetting solver : solvers) {
                    grids.forEach(grid -> cases.add(new Case.OfProblem(grid, gradient, problem, solver)));
                }
            }
        }
    }
}
