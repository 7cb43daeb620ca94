package org.fvgrad.validation.internal.suite.space;

import static org.fvgrad.validation.internal.suite.paper.Band.atLeast;
import static org.fvgrad.validation.internal.suite.paper.Band.atMost;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.fvm.Testbed;
import org.fvgrad.validation.internal.suite.paper.Band;
import org.fvgrad.validation.internal.suite.paper.Errors;
import org.fvgrad.validation.internal.suite.paper.Evidence;
import org.fvgrad.validation.internal.suite.paper.Schemes;

/** What the gradients do to a solution in 3D, and how AUTO does. The paper has neither. */
record SolutionFindings(Results results) {
    private static final List<GridFamily> LINEAR_GRIDS =
            Testbed.named("curved-3d", "patched-3d", "perturbed-3d", "perturbed-3d-prism", "perturbed-3d-tet");
    private static final List<GradientScheme> LINEAR_SCHEMES =
            GradientScheme.parseList("LS(2),TG(2),LSX(2),LSDX(3),AUTO");
    private static final List<GradientScheme> GAUSS = List.of(GradientScheme.GREEN_GAUSS);
    private static final GradientScheme TAYLOR_GAUSS = GradientScheme.taylorGauss(2);
    private static final List<SolveSeries> IRREGULAR =
            List.of(SolveSeries.PERTURBED, SolveSeries.CONVECTED, SolveSeries.TETRAHEDRA);

    /** Up to level 3, the extended stencils are still on their way to order 2. */
    private static final Band NEARING_SECOND = atLeast(1.6);

    /** "As good as the best": within a tenth. */
    private static final double LEVEL_WITH = 1.1;

    private static final Check.Shortfall FLUX_ERROR = new Check.Shortfall(
            1.35,
            "On perturbed hexahedra AUTO holds back part of its cubic terms. With all of them, strong convection would grow.");

    static Study linear(SuiteContext context) {
        return context.levels(
                Study.create().grids(LINEAR_GRIDS).schemes(LINEAR_SCHEMES).problems(Problems.LINEAR_3D), 1, 1);
    }

    List<Check> checks() {
        return Stream.of(List.of(linearExact()), orders(), independent(), auto(), autoInLayers())
                .flatMap(List::stream)
                .toList();
    }

    private Check linearExact() {
        return Evidence.check(
                "linear-exact",
                "LS(2), TG(2), LSX(2), LSDX(3) and AUTO are exact for a linear field on curved-3d, patched-3d, and"
                        + " perturbed-3d with its prisms and tetrahedra",
                "errors of at most 1e-9",
                e -> Stream.of(Quantity.GRADIENT, Quantity.SOLUTION)
                        .forEach(quantity -> e.errors(
                                quantity.toString(),
                                atMost(1e-9),
                                LINEAR_GRIDS.stream()
                                        .map(grid -> new Testbed(grid, Problems.LINEAR_3D))
                                        .flatMap(bed -> LINEAR_SCHEMES.stream()
                                                .map(scheme -> bed.rows(results, scheme, quantity)))
                                        .mapToDouble(rows -> rows.norm(Norm.MAX).error())
                                        .toArray())));
    }

    private List<Check> orders() {
        SolveSeries curved = SolveSeries.CURVED;
        SolveSeries oblique = SolveSeries.OBLIQUE;
        List<GradientScheme> stable = oblique.consistent().stream()
                .filter(scheme -> !scheme.equals(TAYLOR_GAUSS))
                .toList();
        return List.of(
                Evidence.check(
                        "solution-irregular",
                        "On perturbed-3d, with and without convection, and on its tetrahedra, every gradient"
                                + " tried but Green-Gauss gives a solution that nears second order",
                        "order at least 1.6",
                        e -> IRREGULAR.forEach(
                                series -> e.orders(series + ":", NEARING_SECOND, orders(series, series.consistent())))),
                Evidence.check(
                        "solution-green-gauss",
                        "With the Green-Gauss (GG) gradient, the solution of the diffusion problem tanh-3d has"
                                + " the orders that an independent program found: 1.0 on perturbed-3d, and 0.1 on its"
                                + " tetrahedra",
                        "1.0 and 0.1, +/- 0.2",
                        e -> e.orders("hexahedra", Band.around(1, 0.2), orders(SolveSeries.PERTURBED, GAUSS))
                                .orders("tetrahedra", Band.around(0.1, 0.2), orders(SolveSeries.TETRAHEDRA, GAUSS))),
                Evidence.check(
                        "solution-gmsh",
                        "On Gmsh's tetrahedra, every gradient tried but Green-Gauss (GG) gives a solution that"
                                + " nears second order; GG does not",
                        "order at least 1.6; GG below 0.7",
                        e -> e.orders("order", NEARING_SECOND, orders(SolveSeries.GMSH, SolveSeries.GMSH.consistent()))
                                .orders("GG", atMost(0.7), orders(SolveSeries.GMSH, GAUSS))),
                Evidence.check(
                        "solution-smooth",
                        "On the smooth grid curved-3d the solution converges with every gradient tried, though"
                                + " level 3 is too coarse for second order",
                        "order at least 1.2",
                        e -> e.orders("order", atLeast(1.2), orders(curved, curved.schemes()))),
                Evidence.check(
                        "solution-thin",
                        "On the thin grids harc-3d and harco-3d, every gradient tried but Green-Gauss gives an"
                                + " accurate solution, except TG(2) on harco-3d, whose solution is useless",
                        "errors below 1e-2; TG(2) above 0.1, or no solution",
                        e -> {
                            e.errors("harc-3d", atMost(1e-2), errors(SolveSeries.THIN, SolveSeries.THIN.consistent()))
                                    .errors("harco-3d", atMost(1e-2), errors(oblique, stable));
                            Row unstable = oblique.rows(results, TAYLOR_GAUSS, Quantity.SOLUTION)
                                    .row();
                            e.fact(
                                    "TG(2) " + Readout.errorText(unstable),
                                    unstable.status() == Status.NOT_CONVERGED
                                            || unstable.error().orElse(0) > 0.1);
                        }));
    }

    private List<Check> independent() {
        List<GradientScheme> three = GradientScheme.parseList("LS(2),LS(3),LSX(2)");
        return List.of(
                Evidence.check(
                        "independent-values",
                        "The mean errors of the solution of the diffusion problem radial-3d on harc-3d level 3,"
                                + " with LS(2), LS(3) and LSX(2), are those of an independent program",
                        "2.4e-4; 5.6e-5; 4.5e-4, to 3%",
                        e -> {
                            double[] known = {2.4e-4, 5.6e-5, 4.5e-4};
                            double[] found = errors(SolveSeries.THIN, three);
                            for (int i = 0; i < known.length; i++) {
                                e.errors("", Band.around(known[i], 0.03 * known[i]), found[i]);
                            }
                        }),
                Evidence.check(
                        "iterations",
                        "On perturbed-3d-tet, the solver needs no more iterations with any gradient tried,"
                                + " Green-Gauss apart, than an independent program needed with TG(2)",
                        "at most 95",
                        e -> e.ratios(
                                "iterations",
                                atMost(95),
                                SolveSeries.TETRAHEDRA.of(
                                        results,
                                        SolveSeries.TETRAHEDRA.consistent(),
                                        Quantity.SOLUTION,
                                        Results::iterations))));
    }

    private List<Check> auto() {
        List<Sweep> ordinary = List.of(Sweep.CURVED, Sweep.PATCHED, Sweep.PERTURBED, Sweep.TETRAHEDRA);
        return List.of(
                Evidence.check(
                        "auto-gradient",
                        "The AUTO gradient is of second order on curved-3d, patched-3d, perturbed-3d and its tetrahedra",
                        "order at least 1.85",
                        e -> e.orders(
                                "order", atLeast(1.85), Sweep.across(ordinary, results, on -> on.orders("AUTO")))),
                Evidence.check(
                                "auto-solution",
                                "On curved-3d, perturbed-3d (with convection too) and its tetrahedra, the solution with AUTO is"
                                        + " as good as the best of the others tried",
                                "at most " + LEVEL_WITH + " times its error",
                                e -> e.ratios(
                                        "ratio",
                                        atMost(LEVEL_WITH),
                                        solutionsOverBest().toArray()))
                        .orShort(() -> solutionsOverBest().max().orElseThrow(), FLUX_ERROR),
                Evidence.check(
                        "auto-gmsh",
                        "On Gmsh's tetrahedra, AUTO has a tenth of the error of the best other gradient tried,"
                                + " and gives the best solution",
                        "ratios of at most 0.1 and 1",
                        e -> e.ratios("gradient", atMost(0.1), gradientOverBest(Sweep.GMSH))
                                .ratios("solution", atMost(1), SolveSeries.GMSH.autoOverBest(results))));
    }

    private DoubleStream solutionsOverBest() {
        return Stream.concat(Stream.of(SolveSeries.CURVED), IRREGULAR.stream())
                .mapToDouble(series -> series.autoOverBest(results));
    }

    private List<Check> autoInLayers() {
        SolveSeries cut = SolveSeries.THIN_TETRAHEDRA;
        DoubleSupplier layer = () -> SolveSeries.THIN.autoOverBest(results);
        DoubleSupplier gradient = () -> gradientOverBest(Sweep.THIN_TETRAHEDRA);
        DoubleSupplier solution = () -> errors(cut, List.of(SolveSeries.AUTO))[0];
        String ratio = "at most " + LEVEL_WITH + " times its error";
        return List.of(
                Evidence.check(
                        "auto-thin",
                        "On the thin hexahedra of harc-3d the solution with AUTO is as good as the best of the others tried",
                        ratio,
                        e -> e.ratios("ratio", atMost(LEVEL_WITH), layer.getAsDouble())),
                Evidence.check(
                        "auto-thin-tetrahedra",
                        "On the thin tetrahedra of harc-3d-tet the AUTO gradient is as good as the best of the others tried",
                        ratio,
                        e -> e.ratios("ratio", atMost(LEVEL_WITH), gradient.getAsDouble())),
                Evidence.check(
                                "solution-thin-tetrahedra",
                                "On the thin tetrahedra of harc-3d-tet at level 2, AUTO gives an accurate solution",
                                "an error below 1e-2",
                                e -> e.errors("error", atMost(1e-2), solution.getAsDouble()))
                        .orShort(
                                solution,
                                new Check.Shortfall(
                                        0.1,
                                        "A cell bends by more than the whole layer's depth"
                                                + " there. LSX(2), the paper's choice for thin triangles, has an error of "
                                                + Readout.errorText(cut.rows(
                                                        results, GradientScheme.parse("LSX(2)"), Quantity.SOLUTION))
                                                + ".")));
    }

    private double gradientOverBest(Sweep sweep) {
        Errors errors = sweep.in(results);
        return errors.error("AUTO") / errors.error(errors.best(Schemes.both(Sweep.CONSISTENT, sweep.compared())));
    }

    private double[] orders(SolveSeries series, List<GradientScheme> schemes) {
        return series.of(results, schemes, Quantity.SOLUTION, Results::order);
    }

    private double[] errors(SolveSeries series, List<GradientScheme> schemes) {
        return series.of(results, schemes, Quantity.SOLUTION, Results::error);
    }
}
