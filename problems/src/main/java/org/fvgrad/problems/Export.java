package org.fvgrad.problems;

import java.nio.file.Path;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.format.foam.FoamWriter;
import org.fvgrad.problems.internal.export.Checksums;
import org.fvgrad.problems.internal.export.CodeForm;
import org.fvgrad.problems.internal.export.Dialect;
import org.fvgrad.problems.internal.export.FoamForm;
import org.fvgrad.problems.internal.export.TableForm;

/**
 * Writes a problem for another solver.
 *
 * <pre>{@code
 * Export.openFoam(Problems.HARMONIC, GridFamily.named("perturbed").level(4), Path.of("case"));
 * String code = Export.fortran(Problems.TANH);
 * }</pre>
 *
 * <p>A folder is written whole or not at all. It must be new or empty, or hold only an earlier export that nobody has changed
 * or run. Each method throws an {@link org.fvgrad.grids.InputException} that names what its form cannot express.
 */
public final class Export {
    private Export() {}

    /**
     * A case that runs as it is.
     *
     * @param application the solver that runs it
     * @param hasSources whether it has a source or a reaction, which OpenFOAM v2412 reads and v1912 does not
     */
    public record FoamRun(String application, boolean hasSources) {}

    /** Writes an OpenFOAM case for the field T. Its cells are the mesh's, in their order, with centroids as centres. */
    public static FoamRun openFoam(Problem problem, Mesh mesh, Path folder) {
        FoamForm form =
                new FoamForm(problem.on(mesh.withCentres(CentreRule.CENTROID)).handover());
        Checksums.write(folder, form::writeInto);
        FoamWriter.announce(form.layout(), folder.getFileName() == null ? folder : folder.getFileName());
        return new FoamRun(form.application(), form.hasSources());
    }

    /** Writes {@code mesh.msh} (or {@code mesh.vtu}, where MSH cannot hold it), {@code cells.csv} and {@code boundary.csv}. */
    public static void files(Problem problem, Mesh mesh, Path folder) {
        Checksums.write(folder, new TableForm(problem.on(mesh).handover())::writeInto);
    }

    /**
     * C99 for {@code exact_solution}, {@code exact_gradient} and {@code source_term}. They take x and y; z, if the problem or
     * its grid is 3D; and t, if it is one in time, which has {@code initial_value} too.
     */
    public static String c(Problem problem) {
        return code(problem, Dialect.C);
    }

    /** The functions of {@link #c} in Fortran 2008, as the module {@code manufactured}. */
    public static String fortran(Problem problem) {
        return code(problem, Dialect.FORTRAN);
    }

    /** The functions of {@link #c} in Python, which import only {@code math}. */
    public static String python(Problem problem) {
        return code(problem, Dialect.PYTHON);
    }

    private static String code(Problem problem, Dialect dialect) {
        int dimension = problem.dimension()
                .orElse(problem.grid().map(grid -> grid.dimension().orElse(2)).orElse(2));
        return CodeForm.write(problem.name(), problem.statement(), dimension, dialect);
    }
}
