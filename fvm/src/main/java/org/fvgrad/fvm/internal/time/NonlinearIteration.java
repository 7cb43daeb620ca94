package org.fvgrad.fvm.internal.time;

import java.util.Arrays;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.internal.domain.Domain;
import org.fvgrad.fvm.internal.iteration.AndersonMixing;
import org.fvgrad.fvm.internal.linear.Vectors;
import org.fvgrad.fvm.internal.statement.Iterate;
import org.fvgrad.fvm.internal.statement.LinearProblem;
import org.fvgrad.fvm.internal.statement.StatedEquation;
import org.fvgrad.fvm.internal.statement.Storage;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Solves the linear problem at one state of φ for the next: Newton's method for sources, reactions, capacity and
 * boundary fluxes, and Picard's, with Anderson's mixing, for Γ. It ends when that no longer moves φ by the tolerance.
 */
public final class NonlinearIteration {
    private static final Logger LOG = LoggerFactory.getLogger(NonlinearIteration.class);
    private static final int MOST_ROUNDS = 300;
    /** After this many rounds in which the change has not halved, there is no solution within reach. */
    private static final int STALLED = 25;
    /** A step into a range where a term does not exist is halved at most this often. */
    private static final int MOST_HALVINGS = 30;
    /** A limiter's own iteration starts afresh in each round, and ends within this many tolerances of where it was. */
    private static final double LIMITER_SLACK = 20;

    private final Workbench bench;
    private final StatedEquation statement;
    private final @Nullable Storage storage;

    NonlinearIteration(Workbench bench, StatedEquation statement, @Nullable Storage storage) {
        this.bench = bench;
        this.statement = statement;
        this.storage = storage;
    }

    /** The linear problem at values for the cells, which stand for their boundary faces too. */
    public static LinearProblem freezeAt(
            StatedEquation statement, double[] perCell, @Nullable Storage storage, @Nullable LinearProblem previous) {
        Mesh mesh = statement.mesh();
        double[] values = Arrays.copyOf(perCell, mesh.points());
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            values[mesh.cells() + face] = values[mesh.boundaryCell(face)];
        }
        return statement.freeze(new Iterate(mesh, values, null), storage, previous);
    }

    /** Solves a steady equation, from the linear problem at a guess for the cells. */
    public static Workbench.Attempt steady(
            Solver solver, StatedEquation statement, LinearProblem first, double[] guess) {
        return new NonlinearIteration(new Workbench(solver), statement, null)
                .run(first, Workbench.spread(first.medium.domain, guess));
    }

    Workbench.Attempt run(LinearProblem first, double[] guess) {
        LinearProblem problem = first;
        double[] phi = guess;
        AndersonMixing mixing = null;
        double least = Double.POSITIVE_INFINITY;
        int lastGain = 0;
        int iterations = 0;
        for (int round = 0; ; round++) {
            Workbench.Attempt attempt = bench.solve(problem, phi.clone());
            iterations += attempt.outcome().iterations();
            double[] error = phi.clone();
            Vectors.add(error, -1, attempt.phi(), 0, error.length);
            double change = Vectors.largest(error);
            LOG.debug("Round {}: φ changes by {}", round, change);
            double slack = attempt.system().operator.options.limiter() == Limiter.NONE ? 1 : LIMITER_SLACK;
            if (attempt.outcome().converged()
                    && change <= slack * attempt.outcome().allowed()) {
                return attempt.with(true, iterations, attempt.outcome().estimate());
            }
            if (change < least / 2) {
                least = change;
                lastGain = round;
            }
            if (!attempt.outcome().converged() || round - lastGain > STALLED || round == MOST_ROUNDS) {
                return attempt.with(false, iterations, change);
            }
            double[] next = attempt.phi().clone();
            if (round > 0 && statement.hasNonlinearDiffusivity()) {
                mixing = mixing == null ? new AndersonMixing(phi.length) : mixing;
                next = phi.clone();
                mixing.step(next, error);
            }
            Domain before = problem.medium.domain;
            problem = freezeNear(attempt, phi, next);
            if (problem == null) {
                return attempt.with(false, iterations, change);
            }
            phi = Workbench.moved(next, before, problem.medium.domain);
            mixing = before.equals(problem.medium.domain) ? mixing : null;
        }
    }

    /** The problem at the next state, which is drawn back towards the last one until all terms exist there. */
    private @Nullable LinearProblem freezeNear(Workbench.Attempt attempt, double[] last, double[] next) {
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            try {
                return statement.freeze(attempt.iterate(next), storage, attempt.problem());
            } catch (InputException e) {
                LOG.debug("The step is halved: {}", e.getMessage());
                Arrays.setAll(next, point -> (next[point] + last[point]) / 2);
            }
        }
        return null;
    }
}
