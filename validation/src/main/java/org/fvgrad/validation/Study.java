package org.fvgrad.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.fvm.TimeScheme;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Problem;

/**
 * A convergence study: every combination of grids, levels, schemes, cases and options.
 *
 * <pre>{@code
 * Results results = Study.create()
 *         .grids(GridFamily.PERTURBED)
 *         .levels(2, 6)
 *         .schemes("LS(2),TG(2)")
 *         .problems(Problems.TANH)
 *         .run();
 * }</pre>
 *
 * <p>A study is immutable: each method returns a new one. Grids add up; every other method replaces the earlier choice.
 * What is not chosen has the default of the command line. Only fvgrad implements this interface, and later releases
 * may add to it.
 */
public interface Study {
    /** A study of the default scheme on levels 2 to 6 (of a 3D family, 1 to 4), as yet without a grid or a case. */
    static Study create() {
        return new ImmutableStudy();
    }

    /** Adds grid families. A study without any grid runs each problem on that problem's own. */
    Study grids(List<GridFamily> families);

    /** Adds grid families. */
    default Study grids(GridFamily... families) {
        return grids(List.of(families));
    }

    /** Adds a family of one's own, which makes the mesh of a level. It may be called from several threads. */
    Study grid(String name, IntFunction<Mesh> meshOfLevel);

    /** Adds a series of mesh files of one dimension, coarsest first. Their places in the series, from 1, stand for the levels. */
    Study meshes(List<Path> files);

    /** The levels of the families. */
    Study levels(List<Integer> levels);

    /** The levels from one to another, inclusive. */
    Study levels(int from, int to);

    /** The seeds of random families. */
    Study seeds(long... seeds);

    /** The rules for the cell centres. */
    Study centres(CentreRule... rules);

    /** The aspect ratios of thin families. */
    Study aspectRatios(double... ratios);

    /** How far the nodes of perturbed families move, in spacings. */
    Study amplitudes(double... amplitudes);

    /** The gradient schemes. Rows tell them apart by name, so different schemes need different names. */
    Study schemes(List<GradientScheme> schemes);

    /** The gradient schemes. */
    default Study schemes(GradientScheme... schemes) {
        return schemes(List.of(schemes));
    }

    /** The gradient schemes as the command line lists them, such as {@code LS(0..5),GG}. */
    default Study schemes(String list) {
        return schemes(GradientScheme.parseList(list));
    }

    /** The schemes for boundary cells. Each is combined with each of the schemes. */
    Study boundarySchemes(List<GradientScheme> schemes);

    /** The schemes for boundary cells. */
    default Study boundarySchemes(GradientScheme... schemes) {
        return boundarySchemes(List.of(schemes));
    }

    /** The schemes for boundary cells as the command line lists them. */
    default Study boundarySchemes(String list) {
        return boundarySchemes(GradientScheme.parseList(list));
    }

    /** Whether stencils hold the boundary faces. */
    Study boundaryFaces(BoundaryFaces... choices);

    /** The arithmetic of the fields' gradients. Problems, and 3D meshes, have double precision only. */
    Study precisions(Precision... precisions);

    /** The fields whose gradient is measured. */
    Study fields(List<Field> fields);

    /** The fields whose gradient is measured. */
    default Study fields(Field... fields) {
        return fields(List.of(fields));
    }

    /** The problems to solve. The standalone gradient of each exact solution is measured too. */
    Study problems(List<Problem> problems);

    /** The problems to solve. */
    default Study problems(Problem... problems) {
        return problems(List.of(problems));
    }

    /** The diffusive fluxes. */
    Study diffusion(DiffusionScheme... schemes);

    /** The wall closures. */
    Study wallClosures(WallClosure... closures);

    /** The convection schemes. */
    Study convection(ConvectionScheme... schemes);

    /** The limiters. */
    Study limiters(Limiter... limiters);

    /** The rules for boundary conditions where the flow leaves. */
    default Study outflows(Outflow... rules) {
        throw new UnsupportedOperationException("Start a study with Study.create()");
    }

    /** The schemes for problems in time. */
    default Study timeSchemes(TimeScheme... schemes) {
        throw new UnsupportedOperationException("Start a study with Study.create()");
    }

    /**
     * The steps of problems in time, in place of their own. One number is that of the coarsest mesh, and grows as h
     * shrinks. Several are all run on each mesh, and orders are then those in time alone; without {@link #levels}, a
     * family or a problem's own grid has just its default level.
     */
    default Study steps(int... counts) {
        throw new UnsupportedOperationException("Start a study with Study.create()");
    }

    /** The linear solvers. */
    Study methods(SolverMethod... methods);

    /** The tolerance of every solve. */
    Study tolerance(double tolerance);

    /** The limit on the iterations of every solve. */
    Study maxIterations(int iterations);

    /**
     * Runs every case. One that is degenerate, does not converge or lacks a program becomes rows with that status. The
     * rows are the same, bit for bit, with any number of threads.
     *
     * @throws org.fvgrad.grids.InputException if a choice or a file is bad, a level is too large for the heap, a field or
     *     a problem does not fit the dimension of a mesh, or a series has both 2D and 3D meshes
     */
    Results run();
}
