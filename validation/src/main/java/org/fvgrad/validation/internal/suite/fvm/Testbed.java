package org.fvgrad.validation.internal.suite.fvm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.figure.Axis;
import org.fvgrad.validation.internal.figure.LinePlot;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Plots;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.suite.StandardProblems;

/** A problem on a family of grids, on which schemes are tried. */
public record Testbed(GridFamily grid, Problem problem) {
    static final List<GridFamily> ORDINARY = named(
            "cartesian", "elliptic", "patched", "perturbed", "elliptic-tri-orderly", "elliptic-tri-random", "gmsh");
    static final List<GridFamily> THIN_QUADRILATERALS = named("harc", "harco");
    static final List<GridFamily> THIN_TRIANGLES =
            named("harc-tri-orderly", "harco-tri-orderly", "harc-tri-random", "harco-tri-random");
    static final List<GridFamily> GRIDS = Stream.of(ORDINARY, THIN_QUADRILATERALS, THIN_TRIANGLES)
            .flatMap(List::stream)
            .toList();

    public static final List<GradientScheme> SCHEMES =
            GradientScheme.parseList("GG,LS(2),LS(3),TG(1),TG(2),LSX(2),LSDX(3),AUTO");
    static final List<GradientScheme> CONSISTENT = SCHEMES.subList(1, SCHEMES.size());

    /** The schemes that are meant for any grid. */
    static final List<GradientScheme> SAFE = GradientScheme.parseList("LSX(2),AUTO");

    static final List<Quantity> QUANTITIES = List.of(
            Quantity.GRADIENT, Quantity.SOLUTION, Quantity.SOLUTION_GRADIENT, Quantity.WALL_FLUX, Quantity.TRUNCATION);

    public static Testbed diffusion(GridFamily grid) {
        return new Testbed(grid, StandardProblems.diffusion(grid));
    }

    public static Testbed convection(GridFamily grid) {
        return new Testbed(grid, StandardProblems.convection(grid));
    }

    /** Diffusion and convection on each grid. */
    static List<Testbed> on(List<GridFamily> grids) {
        return grids.stream()
                .flatMap(grid -> Stream.of(diffusion(grid), convection(grid)))
                .toList();
    }

    public static List<GridFamily> named(String... names) {
        return Stream.of(names).map(GridFamily::named).toList();
    }

    public Study study(List<GradientScheme> schemes) {
        return Study.create().grids(grid).problems(problem).schemes(schemes);
    }

    /** The finest level for all schemes. Several are unstable on thin random triangles, and are slow to show it. */
    int finest() {
        return grid.isThin() && grid.usesSeed() ? FvmSuite.FINEST - 1 : FvmSuite.FINEST;
    }

    Results in(Results results) {
        return results.grid(grid).caseName(problem.name());
    }

    /** The rows of the default solver. */
    public Results rows(Results results, GradientScheme scheme, Quantity quantity) {
        return in(results)
                .quantity(quantity)
                .scheme(scheme)
                .where(row -> row.method().orElse(SolverMethod.MULTIGRID) == SolverMethod.MULTIGRID);
    }

    public Results solution(Results results, GradientScheme scheme) {
        return rows(results, scheme, Quantity.SOLUTION);
    }

    Results solvedBy(SolverMethod method, Results results, GradientScheme scheme) {
        return in(results).quantity(Quantity.SOLUTION).scheme(scheme).method(method);
    }

    public LinePlot convergence(Results results, Quantity quantity, List<GradientScheme> schemes) {
        // The solutions are of size 1, so an unstable one may run off the plot.
        double largest = quantity == Quantity.SOLUTION ? 1 : Double.POSITIVE_INFINITY;
        Axis errors = Axis.log("Mean " + Plots.nameOf(quantity)).within(0, largest);
        return Plots.convergence(toString(), errors, lines(results, quantity, schemes));
    }

    /** Every quantity and the iterations, on the finest level of the results. */
    public static DataTable table(Results results, String caption, List<Testbed> trials, List<GradientScheme> schemes) {
        List<List<String>> rows = new ArrayList<>();
        for (Testbed trial : trials) {
            for (GradientScheme scheme : schemes) {
                List<String> row = new ArrayList<>(List.of(trial.problem.name(), scheme.name()));
                QUANTITIES.forEach(quantity -> row.add(Readout.errorAndOrder(trial.rows(results, scheme, quantity))));
                row.add(Readout.iterationsText(trial.solution(results, scheme)));
                rows.add(row);
            }
        }
        List<String> headers = new ArrayList<>(List.of("problem", "scheme"));
        QUANTITIES.forEach(quantity -> headers.add(quantity.toString()));
        headers.add("iterations");
        return new DataTable(caption, headers, rows);
    }

    Map<String, Results> lines(Results results, Quantity quantity, List<GradientScheme> schemes) {
        Map<String, Results> lines = new LinkedHashMap<>();
        schemes.forEach(scheme -> lines.put(scheme.name(), rows(results, scheme, quantity)));
        return lines;
    }

    @Override
    public String toString() {
        return problem + " on " + grid;
    }
}
