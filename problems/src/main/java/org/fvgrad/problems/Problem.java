package org.fvgrad.problems;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.internal.posing.Coefficients;
import org.fvgrad.problems.internal.posing.DimensionFit;
import org.fvgrad.problems.internal.posing.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A steady problem ∇·(uφ) - ∇·(Γ∇φ) + cφ = f with its boundary conditions, which can be put on any mesh that has the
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

    private Statement statement() {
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

    /** The text that states the problem. It differs whenever the problem does. */
    public String definition() {
        return statement().text();
    }

    /** The files that it comes from: its case file and the mesh file that that names, if any. */
    public List<Path> files() {
        return Stream.concat(Stream.ofNullable(file), grid().flatMap(CaseGrid::file).stream())
                .toList();
    }

    /** The exact solution, if it is known. */
    public Optional<Field> exact() {
        return Optional.ofNullable(statement().exact()).map(formula -> new Field(name, formula.toString(), formula));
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
        return Coefficients.diffusivity(statement(), mesh).labels();
    }

    /** Solves the problem on a mesh. To try several solvers, share {@code on(mesh).equation()} among them. */
    public Solution solve(Solver solver, Mesh mesh) {
        return solver.solve(on(mesh).equation());
    }

    @Override
    public String toString() {
        return name;
    }
}
