package org.fvgrad.validation.internal.suite.fvm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.internal.figure.Axis;
import org.fvgrad.validation.internal.figure.LinePlot;
import org.fvgrad.validation.internal.figure.picture.MeshPicture;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Plots;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** The plots and the table of one family of grids. */
record GridSection(GridFamily grid, Results results, SuiteContext context) {
    private static final int PICTURE_LEVEL = 2;
    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.GRADIENT, Quantity.SOLUTION, Quantity.SOLUTION_GRADIENT, Quantity.WALL_FLUX, Quantity.TRUNCATION);

    Section section() {
        Testbed diffusion = Testbed.diffusion(grid);
        Section section = Section.titled(grid.name())
                .figure(
                        "fvm-grid-" + grid,
                        "Level " + PICTURE_LEVEL + ". " + grid.description(),
                        () -> MeshPicture.of(grid.level(PICTURE_LEVEL)).title(grid.name()));
        for (Quantity quantity : QUANTITIES) {
            section = withPlot(section, diffusion, quantity);
        }
        section = withPlot(section, Testbed.convection(grid), Quantity.SOLUTION);
        for (Testbed trial : Testbed.on(List.of(grid))) {
            section = section.figure(
                    "fvm-iterations-" + trial,
                    "Iterations of GMRES, where it converges.",
                    () -> Plots.iterations(trial.toString(), lines(trial, Quantity.SOLUTION, Testbed.SCHEMES)));
        }
        return section.table(table());
    }

    LinePlot convergence(Testbed trial, Quantity quantity, List<GradientScheme> schemes) {
        // The solutions are of size 1, so an unstable one may run off the plot.
        double largest = quantity == Quantity.SOLUTION ? 1 : Double.POSITIVE_INFINITY;
        Axis errors = Axis.log("Mean " + Plots.nameOf(quantity)).within(0, largest);
        return Plots.convergence(trial.toString(), errors, lines(trial, quantity, schemes));
    }

    private Section withPlot(Section section, Testbed trial, Quantity quantity) {
        return section.figure(
                "fvm-" + quantity + "-" + trial,
                "The " + Plots.nameOf(quantity) + ", for `" + trial.problem() + "`.",
                () -> convergence(trial, quantity, Testbed.SCHEMES));
    }

    private Map<String, Results> lines(Testbed trial, Quantity quantity, List<GradientScheme> schemes) {
        Map<String, Results> lines = new LinkedHashMap<>();
        schemes.forEach(scheme -> lines.put(scheme.name(), trial.rows(results, scheme, quantity)));
        return lines;
    }

    private DataTable table() {
        int level = context.level(Testbed.diffusion(grid).finest());
        Results finest = results.level(level);
        List<List<String>> rows = new ArrayList<>();
        for (Testbed trial : Testbed.on(List.of(grid))) {
            for (GradientScheme scheme : Testbed.SCHEMES) {
                List<String> row = new ArrayList<>(List.of(trial.problem().name(), scheme.name()));
                QUANTITIES.forEach(quantity -> row.add(Readout.errorAndOrder(trial.rows(finest, scheme, quantity))));
                row.add(Readout.iterationsText(trial.solution(finest, scheme)));
                rows.add(row);
            }
        }
        List<String> headers = new ArrayList<>(List.of("problem", "scheme"));
        QUANTITIES.forEach(quantity -> headers.add(quantity.toString()));
        headers.add("iterations");
        return new DataTable(
                "Mean errors on `" + grid + "` level " + level + ", with orders in brackets.", headers, rows);
    }
}
