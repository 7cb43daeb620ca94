package org.fvgrad.cli.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fvgrad.cli.cells.CellOutput;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.TimeListener;
import org.fvgrad.fvm.Timeline;
import org.fvgrad.grids.internal.CellData;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.validation.internal.store.Progress;

/** Runs a solve, and keeps the readings along its way. Fields go to their series at once, and are not kept. */
public final class Course {
    /** A history holds each step, or of more steps than this, evenly spaced ones. */
    private static final int MOST_TRACED = 10_000;

    private final PosedProblem posed;
    private final List<PvdSeries> series;
    private final List<Moment> outputs = new ArrayList<>();
    private final List<Moment> trace = new ArrayList<>();

    public Course(PosedProblem posed, List<PvdSeries> series) {
        this.posed = posed;
        this.series = series;
    }

    /** Solves a steady problem, whose series has the one time 0. */
    public Solution solve(Solver solver) {
        Solution solution = posed.solve(solver);
        if (solution.converged()) {
            write(solution, 0);
        }
        return solution;
    }

    /** Solves a problem in time. If it is traced, readings are kept between the output times too. */
    public Solution evolve(Solver solver, Timeline timeline, boolean traced, Progress progress) {
        Set<Double> times = Set.copyOf(timeline.outputs());
        int steps = timeline.steps();
        int stride = (steps - 1) / MOST_TRACED + 1;
        return posed.solve(solver, timeline, new TimeListener() {
            @Override
            public void output(Solution solution) {
                Moment moment = Moment.of(posed, solution);
                trace.add(moment);
                if (times.contains(moment.time())) {
                    outputs.add(moment);
                    write(solution, moment.time());
                }
            }

            @Override
            public void step(int done) {
                progress.update(done, steps, (double) done / steps);
            }

            @Override
            public boolean wants(int done) {
                return traced && (done % stride == 0 || done == steps);
            }
        });
    }

    private void write(Solution solution, double time) {
        if (!series.isEmpty()) {
            CellData data = CellOutput.solution(
                    solution.equation().mesh(),
                    solution.values(),
                    solution.gradient(),
                    posed.exactAt(time).orElse(null));
            series.forEach(one -> one.add(time, data));
        }
    }

    /** The output times that were reached. */
    List<Moment> outputs() {
        return outputs;
    }

    /** Those, and the steps between them if they were asked for. */
    List<Moment> trace() {
        return trace;
    }
}
