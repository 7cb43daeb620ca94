package org.fvgrad.validation.internal.plan;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fvgrad.fvm.TimeScheme;
import org.fvgrad.fvm.Timeline;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.internal.rows.CaseKey;
import org.fvgrad.validation.internal.rows.SolverSetting;
import org.fvgrad.validation.internal.rows.Stepping;

/** One gradient or one solve, on one mesh. */
public sealed interface Case extends Task {
    /** About how many gradients take as long as a solve. */
    long SOLVE_COST = 15;

    /** About how many steps in time take as long as a steady solve. */
    long STEPS_A_SOLVE = 4;

    /** About how many take as long as one in extended precision. */
    long EXTENDED_COST = 10;

    GridLevel grid();

    GradientSetting gradient();

    CaseKey key();

    /** A text that changes when the field or the problem does. */
    String definition();

    Footprint footprint();

    /** Refuses a mesh of a dimension that the field, the problem or the precision does not fit. */
    void requireFit(int dimension);

    /** The mesh of a case that runs alone. What does not fit it is refused before it is made, if that can be known. */
    default Mesh mesh() {
        grid().dimension().ifPresent(this::requireFit);
        Mesh mesh = grid().mesh(footprint());
        requireFit(mesh.dimension());
        return mesh;
    }

    /** This case, computed with another scheme under the same name. */
    Case substituting(UnaryOperator<GradientScheme> substitution);

    /** A mesh that is not there yet counts as a 2D family's level, which is enough to put a series in order. */
    private static long sizeOf(GridLevel grid) {
        return grid.cells() > 0 ? grid.cells() : 4L << (2 * Math.min(grid.level(), 10));
    }

    /** A case file's error gives the line to change. A named problem has none, and is named instead. */
    private static void requireFitOf(Problem problem, GridLevel grid, int dimension) {
        boolean named = Problems.allNamed().contains(problem);
        int own = named ? problem.dimension().orElse(dimension) : dimension;
        if (own != dimension) {
            throw new InputException("The problem '" + problem + "' is " + own + "D, but " + grid.name() + " is "
                    + dimension + "D. Take a " + own + "D grid, or another of 'fvgrad list problems'.");
        }
        problem.requireFit(dimension);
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
        public void requireFit(int dimension) {
            solves.ifPresent(problem -> requireFitOf(problem, grid, dimension));
            if (field.dimension() > dimension) {
                throw new InputException("The field '" + field + "' depends on z, but " + grid.name()
                        + " is 2D. Take a field in x and y, or a 3D grid.");
            }
            if (dimension == 3 && gradient.key().precision() == Precision.EXTENDED) {
                throw new InputException("Extended precision is for 2D meshes only, and " + grid.name()
                        + " is 3D. Take double precision, or a 2D grid.");
            }
        }

        @Override
        public Footprint footprint() {
            Footprint plain = Footprint.GRADIENT.with(gradient.scheme());
            return gradient.key().precision() == Precision.EXTENDED ? plain.plus(plain) : plain;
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

    /**
     * The solution of a problem.
     *
     * @param pace the steps in time, where they are not the problem's own
     */
    record OfProblem(
            GridLevel grid,
            GradientSetting gradient,
            Problem problem,
            SolverSetting solver,
            Optional<TimeChoices.Pace> pace)
            implements Case {
        /** A problem has a scheme in time if, and only if, it is one in time. */
        public OfProblem {
            TimeScheme chosen = solver.timeScheme().orElse(TimeScheme.SECOND_ORDER);
            solver = solver.with(problem.timeline().map(any -> chosen));
        }

        public OfProblem(GridLevel grid, GradientSetting gradient, Problem problem, SolverSetting solver) {
            this(grid, gradient, problem, solver, Optional.empty());
        }

        /** The steps on this case's mesh, if the problem is one in time. */
        public Optional<Timeline> timeline(Mesh mesh) {
            return pace.map(own -> own.on(mesh)).or(problem::timeline);
        }

        private Optional<Stepping> stepping() {
            return pace.map(TimeChoices.Pace::key)
                    .or(() -> problem.timeline().map(own -> new Stepping(own.end(), own.steps(), false)));
        }

        @Override
        public CaseKey key() {
            return new CaseKey(grid.key(), gradient.key(), problem.name(), Optional.of(solver), stepping());
        }

        @Override
        public String definition() {
            return problem.definition();
        }

        @Override
        public void requireFit(int dimension) {
            requireFitOf(problem, grid, dimension);
        }

        @Override
        public Footprint footprint() {
            return Footprint.SOLVE.with(gradient.scheme());
        }

        @Override
        public long cost() {
            return SOLVE_COST
                    * sizeOf(grid)
                    * (1 + stepping().map(Stepping::steps).orElse(0) / STEPS_A_SOLVE);
        }

        @Override
        public Case substituting(UnaryOperator<GradientScheme> substitution) {
            return new OfProblem(grid, substituted(gradient, substitution), problem, solver, pace);
        }
    }
}
