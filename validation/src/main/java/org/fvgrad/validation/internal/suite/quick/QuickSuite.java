package org.fvgrad.validation.internal.suite.quick;

import static org.fvgrad.validation.internal.suite.StandardProblems.convection;
import static org.fvgrad.validation.internal.suite.StandardProblems.diffusion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.figure.LinePlot;
import org.fvgrad.validation.internal.figure.Panels;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Plots;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.Suite;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** A few schemes on every kind of grid: the gradient's error beside those of two solutions. */
public final class QuickSuite extends Suite {
    static final GridFamily TRIANGLES = GridFamily.named("elliptic-tri-random");
    static final List<GridFamily> ORDINARY =
            List.of(GridFamily.ELLIPTIC, GridFamily.PATCHED, GridFamily.PERTURBED, TRIANGLES);
    static final List<GridFamily> THIN = List.of(GridFamily.HARC, GridFamily.HARCO);
    static final List<GridFamily> GRIDS =
            Stream.concat(ORDINARY.stream(), THIN.stream()).toList();

    static final GridFamily SPACE = GridFamily.PERTURBED_3D;
    private static final List<GridFamily> SHOWN =
            Stream.concat(GRIDS.stream(), Stream.of(SPACE)).toList();
    private static final int FINEST_3D = 3;

    /** Convection shows its order a level sooner, at an eighth of the cost. */
    private static final int CONVECTED_3D = 2;

    static final int COARSEST = 4;
    static final int FINEST = 6;
    private static final int LINEAR_LEVEL = 4;

    public QuickSuite() {
        super("quick", "Gradient and solution errors of a few schemes on seven kinds of grid, one in 3D");
    }

    static List<GradientScheme> consistentSchemes() {
        return Stream.concat(
                        GradientScheme.parseList("LS(2),TG(2),LSX(2)").stream(),
                        Stream.of(GradientScheme.defaultScheme()))
                .distinct()
                .toList();
    }

    private static List<GradientScheme> schemes() {
        return Stream.concat(Stream.of(GradientScheme.GREEN_GAUSS), consistentSchemes().stream())
                .toList();
    }

    /** Iterating on this case only takes time. One direct solve shows whether it is still unstable, for Q10. */
    static boolean isUnstable(GridFamily grid, GradientScheme scheme, Problem problem) {
        return grid.equals(GridFamily.HARCO)
                && scheme.name().equals("TG(2)")
                && problem.equals(Problems.BOUNDARY_LAYER);
    }

    @Override
    public List<Study> studies(SuiteContext context) {
        List<Study> studies = new ArrayList<>();
        for (GridFamily grid : GRIDS) {
            Study study = context.levels(Study.create().grids(grid), COARSEST, FINEST);
            studies.add(study.schemes(schemes()).problems(diffusion(grid)));
            for (GradientScheme scheme : schemes()) {
                if (!isUnstable(grid, scheme, convection(grid))) {
                    studies.add(study.schemes(scheme).problems(convection(grid)));
                } else {
                    studies.add(study.schemes(scheme)
                            .problems(convection(grid))
                            .methods(SolverMethod.DIRECT)
                            .levels(COARSEST, COARSEST));
                }
            }
        }
        Study linear = Study.create().grids(GRIDS).schemes(consistentSchemes()).problems(Problems.LINEAR);
        studies.add(context.levels(linear, LINEAR_LEVEL, LINEAR_LEVEL));
        Study space = Study.create().grids(SPACE);
        studies.add(context.levels(space.schemes(schemes()).problems(diffusion(SPACE)), FINEST_3D - 1, FINEST_3D));
        studies.add(
                context.levels(space.schemes(schemes()).problems(convection(SPACE)), CONVECTED_3D - 1, CONVECTED_3D));
        studies.add(context.levels(space.schemes(consistentSchemes()).problems(Problems.LINEAR_3D), 1, 1));
        return studies;
    }

    @Override
    public Findings assess(Results results, SuiteContext context) {
        Section errors = Section.titled("Gradient and solution errors")
                .paragraph("The gradient is that of the diffusion problem's exact solution, computed from exact values."
                        + " Diffusion is the problem `tanh`, and on the thin grids `radial`; convection is"
                        + " `convected-tanh`, and on the thin grids `boundary-layer`. In 3D they are `tanh-3d` and `convected-tanh-3d`."
                        + " TG(2) does not suit the thin, oblique cells of `harco`: its gradient is a hundred times worse"
                        + " than the others there, and with convection the discrete problem is unstable. Q10 checks that"
                        + " with one direct solve.")
                .table(table(results, context));
        return new Findings(new QuickChecks(results).all(), List.of(errors, plots(results)));
    }

    private static Section plots(Results results) {
        Section section = Section.titled("Convergence on each grid");
        for (GridFamily grid : SHOWN) {
            Results own = results.grid(grid).caseName(diffusion(grid).name());
            section = section.figure(
                    "quick-" + grid,
                    "The gradient alone and the solution of `" + diffusion(grid) + "`, on `" + grid + "`.",
                    () -> Panels.of(plot(grid, own, Quantity.GRADIENT), plot(grid, own, Quantity.SOLUTION)));
        }
        return section;
    }

    private static LinePlot plot(GridFamily grid, Results results, Quantity quantity) {
        Map<String, Results> lines = new LinkedHashMap<>();
        schemes()
                .forEach(scheme ->
                        lines.put(scheme.name(), results.scheme(scheme).quantity(quantity)));
        return Plots.convergence(grid.name(), "Mean " + Plots.nameOf(quantity), lines);
    }

    private static DataTable table(Results results, SuiteContext context) {
        List<List<String>> rows = new ArrayList<>();
        for (GridFamily grid : SHOWN) {
            for (GradientScheme scheme : schemes()) {
                Results own = results.grid(grid).scheme(scheme);
                Results diffusion = own.caseName(diffusion(grid).name());
                rows.add(List.of(
                        grid.name(),
                        scheme.name(),
                        Readout.errorAndOrder(diffusion.quantity(Quantity.GRADIENT)),
                        Readout.errorAndOrder(diffusion.quantity(Quantity.SOLUTION)),
                        isUnstable(grid, scheme, convection(grid))
                                ? "unstable: see Q10"
                                : Readout.errorAndOrder(
                                        own.caseName(convection(grid).name()).quantity(Quantity.SOLUTION))));
            }
        }
        return new DataTable(
                "Mean errors at level " + context.level(FINEST) + " (3D: " + context.level(FINEST_3D) + ", convection "
                        + context.level(CONVECTED_3D) + "), and in brackets their orders",
                List.of("grid", "scheme", "gradient", "diffusion", "convection"),
                rows);
    }
}
