package org.fvgrad.validation.internal.plan;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.internal.rows.CaseKey;
import org.fvgrad.validation.internal.rows.SolverSetting;

/** One gradient or one solve, on one mesh. */
public sealed interface Case extends Task {
    /** About how many gradients take as long as a solve. */
    long SOLVE_COST = 15;

    /** About how many take as long as one in extended precision. */
    long EXTENDED_COST = 10;

    GridLevel grid();

    GradientSetting gradient();

    CaseKey key();

    /** A text that changes when the field or the problem does. */
    String definition();

    long bytesPerCell();

    /** This case, computed with another scheme under the same name. */
    Case substituting(UnaryOperator<GradientScheme> substitution);

    private static long sizeOf(GridLevel grid) {
        return grid.cells() > 0 ? grid.cells() : 4L << (2 * Math.min(grid.level(), 10));
    }

    private static GradientSetting substituted(GradientSetting gradient, UnaryOperator<GradientScheme> substitution) {
        return new GradientSetting(gradient.key(), substitution.apply(gradient.scheme()));
    }

    /** The standalone gradient of a field, which may be the exact solution of a problem. */
    record OfField(GridLevel grid, GradientSetting gradient, Field field, Optional<Problem> solves) implements Case {
        public OfField(GridLevel grid, GradientSetting gradient, Field field) {
            this(grid, gradient, field, Optional.empty());
        }

        /** A problem's solution has a kink where its diffusivity jumps, and the solver's stencils do not cross it. */
        public Optional<int[]> zones(Mesh mesh) {
            return solves.flatMap(problem -> problem.zones(mesh));
        }

        public GradientOperator operatorOn(Mesh mesh) {
            GradientScheme scheme = gradient.scheme();
            return zones(mesh).map(zones -> scheme.on(mesh, zones)).orElseGet(() -> scheme.on(mesh));
        }

        @Override
        public CaseKey key() {
            return new CaseKey(grid.key(), gradient.key(), field.name(), Optional.empty());
        }

        @Override
        public String definition() {
            return field.formula().toString();
        }

        @Override
        public long bytesPerCell() {
            return gradient.key().precision() == Precision.EXTENDED ? 2 * Memory.GRADIENT : Memory.GRADIENT;
        }

        @Override
        public long cost() {
            return (gradient.key().precision() == Precision.EXTENDED ? EXTENDED_COST : 1) * sizeOf(grid);
        }

        @Override
        public Case substituting(UnaryOperator<GradientScheme> substitution) {
            return new OfField(grid, substituted(gradient, substitution), field, solves);
        }
    }

    /** The solution of a problem. */
    record OfProblem(GridLevel grid, GradientSetting gradient, Problem problem, SolverSetting solver) implements Case {
        @Override
        public CaseKey key() {
            return new CaseKey(grid.key(), gradient.key(), problem.name(), Optional.of(solver));
        }

        @Override
        public String definition() {
            return problem.definition();
        }

        @Override
        public long bytesPerCell() {
            return Memory.SOLVE;
        }

        @Override
        public long cost() {
            return SOLVE_COST * sizeOf(grid);
        }

        @Override
        public Case substituting(UnaryOperator<GradientScheme> substitution) {
            return new OfProblem(grid, substituted(gradient, substitution), problem, solver);
        }
    }
}
