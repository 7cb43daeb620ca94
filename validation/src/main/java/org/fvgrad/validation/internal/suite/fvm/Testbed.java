package org.fvgrad.validation.internal.suite.fvm;

import java.util.List;
import java.util.stream.Stream;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.suite.StandardProblems;

/** A problem on a family of grids, on which schemes are tried. */
record Testbed(GridFamily grid, Problem problem) {
    static final List<GridFamily> ORDINARY = named(
            "cartesian", "elliptic", "patched", "perturbed", "elliptic-tri-orderly", "elliptic-tri-random", "gmsh");
    static final List<GridFamily> THIN_QUADRILATERALS = named("harc", "harco");
    static final List<GridFamily> THIN_TRIANGLES =
            named("harc-tri-orderly", "harco-tri-orderly", "harc-tri-random", "harco-tri-random");
    static final List<GridFamily> GRIDS = Stream.of(ORDINARY, THIN_QUADRILATERALS, THIN_TRIANGLES)
            .flatMap(List::stream)
            .toList();

    static final List<GradientScheme> SCHEMES =
            GradientScheme.parseList("GG,LS(2),LS(3),TG(1),TG(2),LSX(2),LSDX(3),AUTO");
    static final List<GradientScheme> CONSISTENT = SCHEMES.subList(1, SCHEMES.size());

    /** The schemes that are meant for any grid. */
    static final List<GradientScheme> SAFE = GradientScheme.parseList("LSX(2),AUTO");

    static Testbed diffusion(GridFamily grid) {
        return new Testbed(grid, StandardProblems.diffusion(grid));
    }

    static Testbed convection(GridFamily grid) {
        return new Testbed(grid, StandardProblems.convection(grid));
    }

    /** Diffusion and convection on each grid. */
    static List<Testbed> on(List<GridFamily> grids) {
        return grids.stream()
                .flatMap(grid -> Stream.of(diffusion(grid), convection(grid)))
                .toList();
    }

    static List<GridFamily> named(String... names) {
        return Stream.of(names).map(GridFamily::named).toList();
    }

    Study study(List<GradientScheme> schemes) {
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
    Results rows(Results results, GradientScheme scheme, Quantity quantity) {
        return in(results)
                .quantity(quantity)
                .scheme(scheme)
                .where(row -> row.method().orElse(SolverMethod.MULTIGRID) == SolverMethod.MULTIGRID);
    }

    Results solution(Results results, GradientScheme scheme) {
        return rows(results, scheme, Quantity.SOLUTION);
    }

    Results solvedBy(SolverMethod method, Results results, GradientScheme scheme) {
        return in(results).quantity(Quantity.SOLUTION).scheme(scheme).method(method);
    }

    @Override
    public String toString() {
        return problem + " on " + grid;
    }
}
