package org.fvgrad.validation.internal.suite.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.figure.picture.MeshPicture;
import org.fvgrad.validation.internal.figure.picture.Slice;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.fvm.Testbed;
import org.fvgrad.validation.internal.suite.paper.ErrorPlots;

/** The picture, plots and tables of one family: the gradient alone beside the solution. */
record FamilySection(Sweep sweep, Results results, SuiteContext context) {
    private static final int PICTURE_LEVEL = 2;
    private static final List<GradientScheme> PLOTTED =
            GradientScheme.parseList("GG,LS(2),LS(3),TG(2),LSX(2),LSDX(3),AUTO");

    /** The middle plane of {@code curved-3d} is not curved. This one also meets a patch, and Gmsh's sphere. */
    private static final Slice CUBE_SLICE = new Slice(2, 0.7);

    Section section() {
        GridFamily family = sweep.family();
        Section section = Section.titled(sweep.grid());
        if (sweep.in(results).rows().rows().stream().allMatch(row -> row.status() == Status.SKIPPED)) {
            return section.paragraph("Skipped: this family needs Gmsh.");
        }
        int level = context.level(PICTURE_LEVEL);
        section = section.figure(
                        "3d-grid-" + family,
                        "A slice of level " + level + ". " + family.description(),
                        () -> MeshPicture.of(family.level(level))
                                .slice(family.isThin() ? Optional.empty() : Optional.of(CUBE_SLICE))
                                .title(family.name()))
                .figure(
                        "3d-gradient-" + family,
                        "The gradient alone, of `" + sweep.field() + "`.",
                        () -> Testbed.diffusion(family)
                                .convergence(
                                        results,
                                        Quantity.GRADIENT,
                                        PLOTTED.stream()
                                                .filter(scheme ->
                                                        sweep.followed().contains(scheme.name()))
                                                .toList()));
        if (!sweep.families().isEmpty()) {
            section = section.figure(
                    "3d-exponents-" + family,
                    "The gradient alone against the exponent, on level " + context.level(sweep.finest()) + ".",
                    () -> ErrorPlots.againstExponent(family.name(), sweep.in(results), sweep.families()));
        }
        List<SolveSeries> solved = SolveSeries.ALL.stream()
                .filter(series -> series.testbed().grid().equals(family))
                .toList();
        for (SolveSeries series : solved) {
            if (series.finest() > series.coarsest()) {
                section = section.figure(
                        "3d-solution-" + series,
                        "The solution of `" + series.testbed().problem() + "`.",
                        () -> series.testbed().convergence(results, Quantity.SOLUTION, series.schemes()));
            }
        }
        section = section.table(gradients());
        for (SolveSeries series : solved) {
            section = section.table(solutions(series));
        }
        return section;
    }

    private DataTable gradients() {
        Testbed testbed = Testbed.diffusion(sweep.family());
        List<List<String>> rows = new ArrayList<>();
        for (String scheme : sweep.followed()) {
            Results own = testbed.rows(results, GradientScheme.parse(scheme), Quantity.GRADIENT);
            rows.add(List.of(
                    scheme,
                    Readout.errorAndOrder(own),
                    Readout.errorAndOrder(own.subset(Subset.INTERIOR)),
                    Readout.errorAndOrder(own.subset(Subset.BOUNDARY)),
                    Readout.errorAndOrder(own.norm(Norm.MAX))));
        }
        return new DataTable(
                "Errors of the gradient alone on level " + context.level(sweep.finest()) + ", with orders in brackets.",
                List.of("scheme", "mean", "interior cells", "boundary cells", "maximum"),
                rows);
    }

    private DataTable solutions(SolveSeries series) {
        String caption = "Mean errors on level " + context.level(series.finest()) + ", with orders in brackets.";
        return Testbed.table(results.levels(0, series.finest()), caption, List.of(series.testbed()), series.schemes());
    }
}
