package org.fvgrad.validation.internal.suite.boundary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.figure.Figure;
import org.fvgrad.validation.internal.figure.Panels;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.ErrorMaps;
import org.fvgrad.validation.internal.report.Plots;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.report.Span;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** The findings, tables and figures of the suite {@code boundary}. */
record BoundarySections(Results results, SuiteContext context) {
    private static final int MAP_LEVEL = 4;
    private static final List<Treatment> MAPPED =
            List.of(Treatment.FIRST_ORDER, Treatment.LEAST_SQUARES, Treatment.WITHOUT_FACES);

    List<Section> all() {
        return List.of(headlines(), everySetup(), convergence(), subsets(), profiles(), maps());
    }

    private Section headlines() {
        Predicate<Setup> pays = setup -> setup.gain(results, Treatment.LEAST_SQUARES) > Setup.LARGE_GAIN;
        List<Setup> paying = Setup.all().stream().filter(pays).toList();
        String winners = paying.stream()
                .map(setup -> Digits.ratio(setup.gain(results, Treatment.LEAST_SQUARES)) + " times (" + setup + ")")
                .collect(Collectors.joining("; "));
        Setup thin = Setup.usual(GridFamily.HARC);
        Setup oblique = Setup.usual(GridFamily.HARCO);
        return Section.titled("What accuracy in boundary cells is worth")
                .paragraph(
                        "Interior cells keep LS(2), and only the gradient of the boundary cells varies. A gain is the"
                                + " mean error of the solution with LS(2) there, which is first-order, divided by that with"
                                + " another gradient, on level " + level() + ".")
                .paragraph("LS(3), which is second-order there on smooth grids, gains more than "
                        + (int) Setup.LARGE_GAIN
                        + " times in " + paying.size() + " of " + Setup.all().size() + " setups"
                        + (paying.isEmpty() ? "" : ": " + winners) + ". In the others it gains "
                        + gains(pays.negate(), Treatment.LEAST_SQUARES) + " times, and even the exact gradient "
                        + gains(pays.negate(), Treatment.EXACT) + " times.")
                .paragraph("Under the linear closure LS(3) gains "
                        + gains(setup -> setup.closure() == WallClosure.LINEAR, Treatment.LEAST_SQUARES)
                        + " times, with the over-relaxed flux "
                        + gains(setup -> setup.flux() == DiffusionScheme.OVER_RELAXED, Treatment.LEAST_SQUARES)
                        + " times, with Neumann walls "
                        + gains(setup -> setup.walls().equals(WallProblem.NEUMANN), Treatment.LEAST_SQUARES)
                        + " times, and with convection "
                        + gains(setup -> setup.walls().equals(WallProblem.CONVECTED), Treatment.LEAST_SQUARES)
                        + " times.")
                .paragraph("Leaving the boundary faces out of the stencil gains "
                        + gains(setup -> setup.closure() == WallClosure.QUADRATIC, Treatment.WITHOUT_FACES)
                        + " times under the quadratic closure, and "
                        + gains(setup -> setup.closure() == WallClosure.LINEAR, Treatment.WITHOUT_FACES)
                        + " times under the linear one. On the oblique cells of `harco`, TG(2) gains "
                        + Digits.ratio(oblique.gain(results, Treatment.TAYLOR_GAUSS)) + " times.")
                .figure(
                        "boundary-closures",
                        "The error of the solution across the layer of `harc`, for each gradient of the boundary cells.",
                        () -> Panels.of(
                                new WallProfile(thin, context).plot(),
                                new WallProfile(thin.with(WallClosure.LINEAR), context).plot()))
                .table(Setup.gainTable(
                        results,
                        "Gains by the boundary cells' gradient on level " + level()
                                + ", with Dirichlet walls and alpha-damping, and in brackets the order of the solution's mean error",
                        Setup.GRIDS.stream()
                                .map(Setup::usual)
                                .flatMap(usual -> Stream.of(usual, usual.with(WallClosure.LINEAR)))
                                .toList(),
                        false));
    }

    private String gains(Predicate<Setup> among, Treatment treatment) {
        return Span.of(Setup.all().stream().filter(among).mapToDouble(setup -> setup.gain(results, treatment)))
                .text(Digits::ratio);
    }

    private Section everySetup() {
        return Section.titled("Every setup")
                .paragraph("The problem is `tanh`, and `radial` on the thin grids `harc` and `harco`; with convection,"
                        + " `convected-tanh` and `boundary-layer`. Neumann walls have the exact normal gradient: `top`"
                        + " and `right`, or `bottom` on thin grids. The exact gradient leaves no error of the gradient"
                        + " in boundary cells, but another can gain more, where its error cancels that of the fluxes.")
                .table(Setup.gainTable(
                        results,
                        "Gains on level " + level() + ", and in brackets the order of the solution's mean error.",
                        Setup.all(),
                        true));
    }

    private Section convergence() {
        Section section = Section.titled("Convergence")
                .paragraph(
                        "For each grid: the gradient alone in the boundary cells, then the solution in all cells under"
                                + " each closure, with Dirichlet walls and alpha-damping. The legend names the boundary cells'"
                                + " gradient.");
        for (GridFamily grid : Setup.GRIDS) {
            Setup usual = Setup.usual(grid);
            section = section.figure(
                    "boundary-gradient-" + grid,
                    "The gradient alone, in the boundary cells of `" + grid + "`.",
                    () -> Plots.convergence(
                            grid + ": boundary cells",
                            "Mean error of the gradient alone",
                            lines(usual, Quantity.GRADIENT, Subset.BOUNDARY)));
            for (Setup setup : List.of(usual, usual.with(WallClosure.LINEAR))) {
                section = section.figure(
                        "boundary-solution-" + grid + "-" + setup.closure(),
                        "The solution on `" + grid + "` under the " + setup.closure() + " closure.",
                        () -> Plots.convergence(
                                grid + ": " + setup.closure() + " closure",
                                "Mean error of the solution",
                                lines(setup, Quantity.SOLUTION, Subset.ALL)));
            }
        }
        return section;
    }

    private Map<String, Results> lines(Setup setup, Quantity quantity, Subset subset) {
        Map<String, Results> lines = new LinkedHashMap<>();
        for (Treatment treatment : Treatment.ALL) {
            if (quantity != Quantity.GRADIENT || treatment != Treatment.EXACT) {
                lines.put(
                        treatment.lineName(),
                        setup.rows(results, treatment, quantity).subset(subset));
            }
        }
        return lines;
    }

    private Section subsets() {
        List<Subset> subsets = List.of(Subset.BOUNDARY, Subset.INTERIOR, Subset.INTERFACE);
        List<List<String>> rows = new ArrayList<>();
        for (Setup setup : Setup.all()) {
            Results onGrid = results.grid(setup.grid()).level(level());
            for (Treatment treatment : Treatment.ALL) {
                List<String> row = new ArrayList<>(List.of(
                        setup.grid().name(),
                        setup.walls().label(),
                        setup.flux().toString(),
                        setup.closure().toString(),
                        treatment.toString()));
                Results solution = setup.solution(onGrid, treatment);
                subsets.forEach(subset -> row.add(Readout.errorAndOrder(solution.subset(subset))));
                row.add(Readout.errorAndOrder(setup.rows(onGrid, treatment, Quantity.WALL_FLUX)));
                rows.add(row);
            }
        }
        List<String> headers = new ArrayList<>(List.of("grid", "walls", "flux", "closure", "gradient"));
        subsets.forEach(subset -> headers.add(subset + " cells"));
        headers.add("wall flux");
        return Section.titled("Boundary, interior and interface cells")
                .table(new DataTable(
                        "Mean errors of the solution and of the wall flux on level " + level()
                                + ", with orders in brackets. Interface cells lie at a hanging node.",
                        headers,
                        rows));
    }

    private Section profiles() {
        Section section = Section.titled("The error against the distance from the wall");
        for (WallProfile profile : WallProfile.all(context)) {
            section = section.figure(
                    "boundary-profile-" + profile.setup(), profile.setup() + ", level " + level() + ".", profile::plot);
        }
        return section;
    }

    private Section maps() {
        Section section = Section.titled("Maps of the error")
                .paragraph("Level " + context.level(MAP_LEVEL) + ", with Dirichlet walls, alpha-damping and the"
                        + " quadratic closure. The maps of one grid share their colours.");
        for (GridFamily grid :
                List.of(GridFamily.ELLIPTIC, GridFamily.PATCHED, GridFamily.PERTURBED, GridFamily.HARC)) {
            for (Treatment treatment : MAPPED) {
                section = section.figure(
                        "boundary-map-" + grid + "-" + treatment,
                        "`" + grid + "`. In boundary cells: " + treatment + ".",
                        () -> map(Setup.usual(grid), treatment));
            }
        }
        return section;
    }

    private Figure map(Setup setup, Treatment shown) {
        Mesh mesh = setup.grid().level(context.level(MAP_LEVEL));
        PosedProblem posed = setup.walls().on(setup.grid()).on(mesh);
        List<double[]> errors = MAPPED.stream()
                .map(treatment -> ErrorMaps.ofSolution(setup.solver(treatment, context), posed, mesh))
                .toList();
        return ErrorMaps.among(mesh, "Size of the error of the solution", errors, MAPPED.indexOf(shown))
                .title(setup.grid() + ": " + shown);
    }

    private int level() {
        return context.level(BoundarySuite.FINEST);
    }
}
