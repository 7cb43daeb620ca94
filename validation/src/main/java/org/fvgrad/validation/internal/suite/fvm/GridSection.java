package org.fvgrad.validation.internal.suite.fvm;

import java.util.List;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.internal.figure.picture.MeshPicture;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Plots;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** The plots and the table of one family of grids. */
record GridSection(GridFamily grid, Results results, SuiteContext context) {
    private static final int PICTURE_LEVEL = 2;

    Section section() {
        Testbed diffusion = Testbed.diffusion(grid);
        Section section = Section.titled(grid.name())
                .figure(
                        "fvm-grid-" + grid,
                        "Level " + PICTURE_LEVEL + ". " + grid.description(),
                        () -> MeshPicture.of(grid.level(PICTURE_LEVEL)).title(grid.name()));
        for (Quantity quantity : Testbed.QUANTITIES) {
            section = withPlot(section, diffusion, quantity);
        }
        section = withPlot(section, Testbed.convection(grid), Quantity.SOLUTION);
        for (Testbed trial : Testbed.on(List.of(grid))) {
            section = section.figure(
                    "fvm-iterations-" + trial,
                    "Iterations of GMRES, where it converges.",
                    () -> Plots.iterations(trial.toString(), trial.lines(results, Quantity.SOLUTION, Testbed.SCHEMES)));
        }
        return section.table(table());
    }

    private Section withPlot(Section section, Testbed trial, Quantity quantity) {
        return section.figure(
                "fvm-" + quantity + "-" + trial,
                "The " + Plots.nameOf(quantity) + ", for `" + trial.problem() + "`.",
                () -> trial.convergence(results, quantity, Testbed.SCHEMES));
    }

    private DataTable table() {
        int level = context.level(Testbed.diffusion(grid).finest());
        String caption = "Mean errors on `" + grid + "` level " + level + ", with orders in brackets.";
        return Testbed.table(results.level(level), caption, Testbed.on(List.of(grid)), Testbed.SCHEMES);
    }
}
