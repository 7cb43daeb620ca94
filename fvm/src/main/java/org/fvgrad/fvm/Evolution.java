package org.fvgrad.fvm;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.fvgrad.fvm.internal.result.MaximumPrinciple;
import org.fvgrad.fvm.internal.result.Notices;
import org.fvgrad.fvm.internal.statement.CellTerm;
import org.fvgrad.fvm.internal.statement.LinearProblem;
import org.fvgrad.fvm.internal.statement.StatedEquation;
import org.fvgrad.fvm.internal.time.Stepper;
import org.fvgrad.fvm.internal.time.Workbench;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** One solve in time: it walks a timeline, and makes a {@link Solution} wherever one is asked for. */
final class Evolution {
    private final Timeline timeline;
    private final Stepper stepper;
    private final double[] initial;
    private final Notices notices = new Notices(List.of());
    private @Nullable MaximumPrinciple bounds;

    Evolution(Solver solver, DoubleFunction<EquationBuilder> equationAt, double[] field, Timeline timeline) {
        this.timeline = timeline;
        // Data may be singular at the start.
        Mesh mesh = equationAt.apply(timeline.end()).mesh;
        initial = field.length == mesh.points() ? Arrays.copyOf(field, mesh.cells()) : field.clone();
        CellTerm.absent("initial field").with(mesh, initial);
        stepper = new Stepper(solver, time -> statementAt(equationAt, time, mesh), initial, this::include);
    }

    private static StatedEquation statementAt(DoubleFunction<EquationBuilder> equationAt, double time, Mesh mesh) {
        StatedEquation statement = equationAt.apply(time).statement();
        if (!statement.mesh().equals(mesh)) {
            throw new InputException("The equation at t = " + Numbers.brief(time) + " has another mesh. Keep to one.");
        }
        return statement;
    }

    private void include(LinearProblem problem) {
        bounds = (bounds == null ? new MaximumPrinciple(problem.medium).startingFrom(initial) : bounds)
                .with(problem.medium, problem.load);
    }

    Solution run(TimeListener listener) {
        Set<Double> outputs = Set.copyOf(timeline.outputs());
        double[] stops = timeline.stops();
        Solution solution = null;
        int done = 0;
        for (int stop = outputs.contains(0.0) ? 0 : 1; stop < stops.length; stop++) {
            double span = stop == 0 ? 0 : stops[stop] - stops[stop - 1];
            int steps = stop == 0 ? 0 : timeline.stepsIn(span);
            double time = 0;
            Workbench.Attempt attempt = stop == 0 ? stepper.start(Math.min(timeline.step(), timeline.end())) : null;
            for (int step = 1;
                    step <= steps && (attempt == null || attempt.outcome().converged());
                    step++) {
                time = step == steps ? stops[stop] : stops[stop - 1] + span * step / steps;
                attempt = stepper.advance(time);
                listener.step(++done);
                if (step < steps && attempt.outcome().converged() && listener.wants(done)) {
                    listener.output(solutionOf(attempt, time, done));
                }
            }
            solution = solutionOf(Objects.requireNonNull(attempt), time, done);
            if (!solution.converged()) {
                break;
            }
            if (outputs.contains(time) || listener.wants(done)) {
                listener.output(solution);
            }
        }
        return Objects.requireNonNull(solution);
    }

    private Solution solutionOf(Workbench.Attempt attempt, double time, int done) {
        return new Solution(
                new Equation(stepper.statement(), attempt.problem(), null),
                attempt,
                Objects.requireNonNull(bounds),
                notices,
                new Solution.Instant(time, done));
    }
}
