package org.fvgrad.fvm.internal.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.TimeScheme;
import org.fvgrad.fvm.internal.domain.Domain;
import org.fvgrad.fvm.internal.statement.LinearProblem;
import org.fvgrad.fvm.internal.statement.StatedEquation;
import org.fvgrad.fvm.internal.statement.Storage;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/** Takes steps in time. Each is a steady solve with more reaction and source. */
public final class Stepper {
    /** The diagonal of Alexander's L-stable SDIRK method of two stages (1977). */
    private static final double GAMMA = 1 - Math.sqrt(0.5);
    /** The backward difference is stable while steps grow by less than 1 + √2. After a larger jump it starts afresh. */
    private static final double MOST_GROWTH = 2.4;
    /** Steps that differ by this share are the same, so that round-off builds no new operator. */
    private static final double SAME = 1e-10;
    /** A step this much shorter than the others gives the faces their values, and leaves the cells as they are. */
    private static final double INSTANT = 1e-14;
    /** The first guess of a step is the polynomial through this many earlier fields. */
    private static final int REMEMBERED = 4;

    private final Workbench bench;
    private final DoubleFunction<StatedEquation> equation;
    /** Hears of each linear problem that was solved. */
    private final Consumer<LinearProblem> solved;
    /** The fields so far, newest first. */
    private final List<Past> history = new ArrayList<>();

    private double[] now;
    private double[] before;
    private double time;
    private double lastStep;
    private long iterations;
    private Workbench.@Nullable Attempt last;
    private @Nullable StatedEquation statement;

    @SuppressWarnings("ArrayRecordComponent")
    private record Past(double time, double[] phi) {}

    /** Starts at t = 0, from a value for each cell. */
    public Stepper(
            Solver solver, DoubleFunction<StatedEquation> equation, double[] initial, Consumer<LinearProblem> solved) {
        bench = new Workbench(solver);
        this.equation = equation;
        this.solved = solved;
        now = initial;
        before = initial;
    }

    /** The equation of the last step. */
    public StatedEquation statement() {
        return Objects.requireNonNull(statement);
    }

    /** The initial field, with its faces, gradient and fluxes. */
    public Workbench.Attempt start(double step) {
        return counted(solve(0, 1 / (INSTANT * step), now));
    }

    /** Steps on to a time. The iterations of the outcome are those of all steps so far. */
    public Workbench.Attempt advance(double to) {
        double step = Math.abs(to - time - lastStep) <= SAME * lastStep + 4 * Math.ulp(to) && lastStep > 0
                ? lastStep
                : to - time;
        Workbench.Attempt attempt;
        if (bench.solver.timeScheme() == TimeScheme.EULER) {
            attempt = solve(to, 1 / step, now);
        } else if (step > MOST_GROWTH * lastStep) {
            attempt = solve(time + GAMMA * step, 1 / (GAMMA * step), now);
            if (attempt.outcome().converged()) {
                attempt = solve(to, 1 / (GAMMA * step), beyond(now, cellsOf(attempt), -(1 - GAMMA) / GAMMA));
            }
        } else {
            double ratio = step / lastStep;
            attempt = solve(
                    to, (1 + 2 * ratio) / (1 + ratio) / step, beyond(now, before, ratio * ratio / (1 + 2 * ratio)));
        }
        if (step > MOST_GROWTH * lastStep || history.size() == REMEMBERED) {
            history.subList(step > MOST_GROWTH * lastStep ? 0 : REMEMBERED - 1, history.size())
                    .clear();
        }
        history.add(0, new Past(to, attempt.phi()));
        before = now;
        now = cellsOf(attempt);
        time = to;
        lastStep = step;
        return counted(attempt);
    }

    private Workbench.Attempt counted(Workbench.Attempt attempt) {
        return attempt.with(
                attempt.outcome().converged(),
                (int) Math.min(iterations, Integer.MAX_VALUE),
                attempt.outcome().estimate());
    }

    private static double[] cellsOf(Workbench.Attempt attempt) {
        return Workbench.inCells(attempt.problem().medium.domain, attempt.phi());
    }

    /** a + share × (a − b). */
    private static double[] beyond(double[] a, double[] b, double share) {
        double[] result = new double[a.length];
        Parallel.forRange(a.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                result[i] = a[i] + share * (a[i] - b[i]);
            }
        });
        return result;
    }

    private Workbench.Attempt solve(double at, double rate, double[] past) {
        StatedEquation stated = equation.apply(at);

        statement = stated;
        Storage storage = new Storage(rate, past);
        Workbench.Attempt previous = last;
        LinearProblem old = previous == null ? null : previous.problem();
        boolean nonlinear = stated.isNonlinear(true);
        // Nonlinear terms are first taken at the last solution, where they are known to exist.
        LinearProblem problem = !nonlinear
                ? stated.freeze(null, storage, old)
                : previous == null
                        ? NonlinearIteration.freezeAt(stated, now, storage, null)
                        : stated.freeze(previous.iterate(previous.phi()), storage, old);
        Domain domain = problem.medium.domain;
        if (old == null || !old.medium.domain.equals(domain)) {
            history.clear();
        }
        double[] guess = previous == null
                ? Workbench.spread(domain, now)
                : nonlinear || history.isEmpty()
                        ? Workbench.moved(previous.phi(), previous.problem().medium.domain, domain)
                        : predicted(at);
        Workbench.Attempt attempt = nonlinear
                ? new NonlinearIteration(bench, stated, storage).run(problem, guess)
                : bench.solve(problem, guess);
        iterations += attempt.outcome().iterations();
        solved.accept(attempt.problem());
        last = attempt;
        return attempt;
    }

    /** Lagrange's polynomial, in differences from the newest field, so that a field at rest is met exactly. */
    private double[] predicted(double at) {
        double[] newest = history.get(0).phi;
        double[] guess = newest.clone();
        double reach = history.size() < 2 ? 0 : history.get(0).time - history.get(1).time;
        for (Past one : history.subList(1, at - time > MOST_GROWTH * reach ? 1 : history.size())) {
            double weight = history.stream()
                    .filter(other -> other.time != one.time)
                    .mapToDouble(other -> (at - other.time) / (one.time - other.time))
                    .reduce(1, (a, b) -> a * b);
            Parallel.forRange(guess.length, (from, to) -> {
                for (int i = from; i < to; i++) {
                    guess[i] += weight * (one.phi[i] - newest[i]);
                }
            });
        }
        return guess;
    }
}
