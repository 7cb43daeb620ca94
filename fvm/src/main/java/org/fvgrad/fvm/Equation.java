package org.fvgrad.fvm;

import java.util.stream.DoubleStream;
import org.fvgrad.fvm.internal.statement.FirstGuess;
import org.fvgrad.fvm.internal.statement.LinearProblem;
import org.fvgrad.fvm.internal.statement.StatedEquation;
import org.fvgrad.fvm.internal.time.NonlinearIteration;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The steady problem ∇·(uφ) − ∇·(Γ∇φ) + cφ = f on a mesh, with its boundary conditions. Immutable.
 *
 * <p>It keeps all that does not depend on the gradient scheme, the multigrid hierarchy above all, so solve one equation
 * with many solvers rather than building it again. With no given value, transfer or reaction, φ is fixed only up to a
 * constant, and the solution is the one of zero mean. For a problem in time, see {@link Solver#evolve}.
 */
public final class Equation {
    final StatedEquation statement;
    /** For a nonlinear equation, the problem at its guess. */
    final LinearProblem linear;
    /** A value for each cell, if the equation is nonlinear. */
    final double @Nullable [] guess;

    Equation(StatedEquation statement, LinearProblem linear, double @Nullable [] guess) {
        this.statement = statement;
        this.linear = linear;
        this.guess = guess;
    }

    static Equation steady(StatedEquation statement, double @Nullable [] guess) {
        if (!statement.isNonlinear(false)) {
            return new Equation(statement, statement.freeze(null, null, null), null);
        }
        if (guess != null) {
            return from(statement, guess);
        }
        double level = FirstGuess.level(statement);
        try {
            return from(statement, uniform(statement, level));
        } catch (InputException atLevel) {
            // A diffusivity such as φ vanishes at the level of the data, and nowhere near the solution.
            try {
                return from(statement, uniform(statement, level + Math.max(1, Math.abs(level))));
            } catch (InputException above) {
                throw atLevel;
            }
        }
    }

    private static Equation from(StatedEquation statement, double[] guess) {
        return new Equation(statement, NonlinearIteration.freezeAt(statement, guess, null, null), guess);
    }

    private static double[] uniform(StatedEquation statement, double level) {
        return DoubleStream.generate(() -> level)
                .limit(statement.mesh().cells())
                .toArray();
    }

    /** Whether nothing fixes the level of φ, so that the solution is the one of zero mean. */
    public boolean levelIsFree() {
        return linear.medium.level.floats();
    }

    /** Starts an equation on a mesh. */
    public static EquationBuilder on(Mesh mesh) {
        return new EquationBuilder(mesh);
    }

    /** The mesh that the equation is posed on. */
    public Mesh mesh() {
        return statement.mesh();
    }
}
