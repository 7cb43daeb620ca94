package org.fvgrad.validation.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.FieldSample;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.validation.internal.figure.picture.MeshPicture;
import org.fvgrad.validation.internal.rows.NoResultException;
import org.fvgrad.validation.internal.run.Lengths;

/** The error of each cell, which rows do not keep, and pictures of it. */
public final class ErrorMaps {
    /** The share of cells that may fall below the colour scale: an error changes sign somewhere. */
    private static final double DARKEST_SHARE = 0.02;

    private ErrorMaps() {}

    /** The length of the error of a standalone gradient. */
    public static double[] ofGradient(GradientOperator operator, Field field) {
        Mesh mesh = operator.mesh();
        FieldSample exact = field.on(mesh);
        VectorField wanted = exact.gradient();
        VectorField found = operator.withExact(wanted).apply(exact.values());
        return IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> Lengths.between(found, wanted, cell))
                .toArray();
    }

    /** The size of the error of a solution. */
    public static double[] ofSolution(Solver solver, PosedProblem posed, Mesh mesh) {
        Solution solution = converged(solver, posed);
        double[] found = solution.values();
        double[] exact = posed.exact().orElseThrow().values();
        return IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> Math.abs(found[cell] - exact[cell]))
                .toArray();
    }

    /** The solution, or a {@link NoResultException} if the solver does not converge. */
    public static Solution converged(Solver solver, PosedProblem posed) {
        return converged(posed.solve(solver));
    }

    /** The same for a solve that has ended. */
    public static Solution converged(Solution solution) {
        if (!solution.converged()) {
            throw new NoResultException("The solver did not converge.");
        }
        return solution;
    }

    /** One of several maps, on a colour scale that they share. */
    public static MeshPicture among(Mesh mesh, String label, List<double[]> maps, int index) {
        double[] sizes = maps.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        double least = sizes.length == 0 ? 0 : sizes[(int) (DARKEST_SHARE * sizes.length)];
        double largest = sizes.length == 0 ? 0 : sizes[sizes.length - 1];
        return MeshPicture.of(mesh).logValues(label, maps.get(index), least, largest);
    }
}
