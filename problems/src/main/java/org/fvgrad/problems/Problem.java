package org.fvgrad.problems;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.Timeline;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.problems.internal.posing.Coefficients;
import org.fvgrad.problems.internal.posing.ContactFaces;
import org.fvgrad.problems.internal.posing.DimensionFit;
import org.fvgrad.problems.internal.posing.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A problem C ∂φ/∂t + ∇·(uφ) - ∇·(Γ∇φ) + cφ = f, steady or not, with its conditions, which can be put on any mesh that has the
 * boundaries it names. {@link Problems} has the named ones, and {@link CaseFile} reads others.
 */
public final class Problem {
    private final String name;
    private final @Nullable Path file;
    private final Supplier<Statement> reader;
    private volatile @Nullable Statement statement;

    /** The statement is read on first use, so that naming one problem does not parse them all. */
    Problem(String name, @Nullable Path file, Supplier<Statement> reader) {
        this.name = name;
        this.file = file;
        this.reader = reader;
    }

    Statement statement() {
        Statement known = statement;
        if (known == null) {
            known = reader.get();
            statement = known;
        }
        return known;
    }

    /** The name in results. */
    public String name() {
        return name;
    }

    /** What the problem is, in a line. */
    public String description() {
        return statement().description();
    }

    /** The title in its case file, if it has one. */
    public Optional<String> title() {
        return statement().title();
    }

    /** The text that states the problem. It differs whenever the problem does. */
    public String definition() {
        return statement().text();
    }

    /** The files that it comes from: its case file, and the mesh and initial field that that names, if any. */
    public List<Path> files() {
        Statement.Time time = statement().extensions().time();
        return Stream.of(file, grid().flatMap(CaseGrid::file).orElse(null), time == null ? null : time.file())
                .filter(Objects::nonNull)
                .toList();
    }

    /** The steps and output times, if the problem is one in time. */
    public Optional<Timeline> timeline() {
        return Optional.ofNullable(statement().extensions().time()).map(Statement.Time::timeline);
    }

    /**
     * The same problem with other steps, outputs or end.
     *
     * @throws InputException if it is steady
     */
    public Problem withTimeline(Timeline timeline) {
        if (timeline().isEmpty()) {
            throw new InputException(
                    "The problem '" + name + "' is steady, so it has no steps. Add a table [time] to its case file.");
        }
        Statement changed = statement().with(timeline);
        return new Problem(name, file, () -> changed);
    }

    /** The exact solution, if it is known; in time, at the end. */
    public Optional<Field> exact() {
        return Optional.ofNullable(statement().exact())
                .map(formula -> new Field(
                        name, formula.toString(), formula.atTime(statement().end())));
    }

    /** The axis that its meshes are turned about, if any. */
    public Optional<SymmetryAxis> axis() {
        return Optional.ofNullable(statement().extensions().axis()).map(Statement.Turning::about);
    }

    /** Whether it names {@linkplain PosedProblem#lines lines} to read φ along. */
    public boolean hasLines() {
        return !statement().extensions().lines().isEmpty();
    }

    /** The problem's own grid, if it has one. */
    public Optional<CaseGrid> grid() {
        return Optional.ofNullable(statement().grid()).map(CaseGrid::new);
    }

    /** The command-line options that the problem sets, by their names without dashes, such as scheme → TG(2). */
    public Map<String, String> numerics() {
        return statement().numerics();
    }

    /**
     * The dimension of the meshes that it fits, if it has a velocity, a tensor, a probe or a formula in z that decides
     * that. Its own grid does not, since another may take its place.
     *
     * @throws InputException if it fits neither dimension
     */
    public OptionalInt dimension() {
        try {
            requireFit(2);
        } catch (InputException onlySpace) {
            requireFit(3);
            return OptionalInt.of(3);
        }
        try {
            requireFit(3);
            return OptionalInt.empty();
        } catch (InputException onlyPlane) {
            return OptionalInt.of(2);
        }
    }

    /**
     * Checks, before a mesh is made, that one of this dimension will do.
     *
     * @throws InputException that gives the line of the case file, if it will not
     */
    public void requireFit(int dimension) {
        DimensionFit.require(statement(), dimension);
    }

    /**
     * Puts the problem on a mesh.
     *
     * @throws InputException if the two do not fit, or a formula is not finite somewhere on the mesh
     */
    public PosedProblem on(Mesh mesh) {
        return new PosedProblem(statement(), mesh);
    }

    /**
     * A label for each cell that changes where the diffusivity may jump; empty if no region has its own. The solver's
     * stencils keep within them, as do those of {@link org.fvgrad.gradients.GradientScheme#on(Mesh, int[])}.
     */
    public Optional<int[]> zones(Mesh mesh) {
        requireFit(mesh.dimension());
        return new ContactFaces(statement(), mesh)
                .split(Coefficients.diffusivity(statement(), mesh).labels());
    }

    /** Solves the problem on a mesh. To try several solvers, share {@code on(mesh)} among them. */
    public Solution solve(Solver solver, Mesh mesh) {
        return on(mesh).solve(solver);
    }

    @Override
    public String toString() {
        return name;
    }
}
