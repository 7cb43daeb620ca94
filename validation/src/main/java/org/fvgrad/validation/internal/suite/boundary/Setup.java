package org.fvgrad.validation.internal.suite.boundary;

import java.util.ArrayList;
import java.util.List;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** All that is held while the boundary cells' gradient varies. */
public record Setup(GridFamily grid, WallProblem walls, DiffusionScheme flux, WallClosure closure) {
    /** A change in the error by less than this factor is called small. */
    public static final double LARGE_GAIN = 3;

    static final List<GridFamily> GRIDS = List.of(
            GridFamily.CARTESIAN,
            GridFamily.ELLIPTIC,
            GridFamily.PATCHED,
            GridFamily.PERTURBED,
            GridFamily.named("elliptic-tri-random"),
            GridFamily.HARC,
            GridFamily.HARCO);

    /** Dirichlet walls and the default fluxes. */
    public static Setup usual(GridFamily grid) {
        return new Setup(grid, WallProblem.DIRICHLET, DiffusionScheme.ALPHA_DAMPING, WallClosure.QUADRATIC);
    }

    /** Diffusion under both kinds of wall, both corrected fluxes and both closures; then convection. */
    static List<Setup> on(GridFamily grid) {
        List<Setup> setups = new ArrayList<>();
        for (WallProblem walls : WallProblem.OF_DIFFUSION) {
            for (DiffusionScheme flux : List.of(DiffusionScheme.ALPHA_DAMPING, DiffusionScheme.OVER_RELAXED)) {
                for (WallClosure closure : List.of(WallClosure.QUADRATIC, WallClosure.LINEAR)) {
                    setups.add(new Setup(grid, walls, flux, closure));
                }
            }
        }
        setups.add(usual(grid).with(WallProblem.CONVECTED));
        return setups;
    }

    static List<Setup> all() {
        return GRIDS.stream().flatMap(grid -> on(grid).stream()).toList();
    }

    public Setup with(WallProblem other) {
        return new Setup(grid, other, flux, closure);
    }

    public Setup with(WallClosure other) {
        return new Setup(grid, walls, flux, other);
    }

    Setup with(DiffusionScheme other) {
        return new Setup(grid, walls, other, closure);
    }

    /** TG(2) is no gradient for thin, oblique cells, so what holds for the others is not asked of it there. */
    List<Treatment> sound(List<Treatment> treatments) {
        return treatments.stream()
                .filter(treatment -> treatment != Treatment.TAYLOR_GAUSS || !grid.equals(GridFamily.HARCO))
                .toList();
    }

    public Study study() {
        return Study.create()
                .grids(grid)
                .schemes(Treatment.ALL.stream()
                        .map(treatment -> treatment.scheme)
                        .toList())
                .problems(walls.on(grid))
                .diffusion(flux)
                .wallClosures(closure);
    }

    Solver solver(Treatment treatment, SuiteContext context) {
        return Solver.with(context.scheme(treatment.scheme)).diffusion(flux).wallClosure(closure);
    }

    public Results rows(Results results, Treatment treatment, Quantity quantity) {
        Results own = treatment.in(
                results.grid(grid).quantity(quantity).caseName(walls.on(grid).name()));
        return quantity == Quantity.GRADIENT ? own : own.diffusion(flux).wallClosure(closure);
    }

    public Results solution(Results results, Treatment treatment) {
        return rows(results, treatment, Quantity.SOLUTION);
    }

    /** The mean error of the solution with first-order boundary cells, over that with this treatment; or NaN. */
    public double gain(Results results, Treatment treatment) {
        return Readout.error(solution(results, Treatment.FIRST_ORDER)) / Readout.error(solution(results, treatment));
    }

    /** The error with LS(2), and the gains of the others. Orders follow in brackets if the setups ran on several levels. */
    public static DataTable gainTable(Results results, String caption, List<Setup> setups, boolean inFull) {
        List<String> headers = new ArrayList<>(inFull ? List.of("grid", "walls", "flux") : List.of("grid"));
        headers.addAll(List.of("closure", "error with LS(2)"));
        Treatment.ALTERNATIVES.forEach(treatment -> headers.add(treatment.toString()));
        List<List<String>> rows = new ArrayList<>();
        for (Setup setup : setups) {
            List<String> row = new ArrayList<>(List.of(setup.grid().name()));
            if (inFull) {
                row.addAll(List.of(setup.walls().label(), setup.flux().toString()));
            }
            row.add(setup.closure().toString());
            // Another study may have given LS(2) alone a coarser level.
            boolean orders = setup.solution(results, Treatment.EXACT).series().size() > 1;
            for (Treatment treatment : Treatment.ALL) {
                Results solution = setup.solution(results, treatment);
                String order = orders ? Readout.orderText(solution) : "";
                String figure = treatment != Treatment.FIRST_ORDER && Readout.hasResult(solution.row())
                        ? Digits.ratio(setup.gain(results, treatment))
                        : Readout.errorText(solution);
                row.add(order.isEmpty() ? figure : figure + " (" + order + ")");
            }
            rows.add(row);
        }
        return new DataTable(caption, headers, rows);
    }

    @Override
    public String toString() {
        return grid + ", " + walls.label() + ", " + flux + ", " + closure + " closure";
    }
}
