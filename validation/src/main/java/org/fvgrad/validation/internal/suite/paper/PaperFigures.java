package org.fvgrad.validation.internal.suite.paper;

import java.util.ArrayList;
import java.util.List;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Fields;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.internal.figure.LinePlot;
import org.fvgrad.validation.internal.figure.picture.MeshPicture;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** The paper's pictures of grids and its error plots, a section for each kind of grid. */
final class PaperFigures {
    private static final int PICTURED = 3;

    /** At the real 1000, the cells of a picture would be lines. */
    private static final double PICTURED_ASPECT_RATIO = 3;

    private final Results results;
    private final SuiteContext context;

    PaperFigures(Results results, SuiteContext context) {
        this.results = results;
        this.context = context;
    }

    List<Section> sections() {
        List<Section> sections = new ArrayList<>(List.of(grids()));
        OrdinaryClaims.GRIDS.stream().filter(this::wasMade).map(this::ordinary).forEach(sections::add);
        sections.add(thinByLevel());
        sections.add(thinByExponent(Fields.RADIAL, Precision.EXTENDED));
        sections.add(thinByExponent(Fields.AZIMUTHAL, Precision.DOUBLE));
        return sections;
    }

    private boolean wasMade(String grid) {
        return results.grid(grid).rows().stream().noneMatch(row -> row.status() == Status.SKIPPED);
    }

    private Section grids() {
        Section section = Section.titled("The grids");
        for (String grid : Schemes.both(OrdinaryClaims.GRIDS, List.of("harc", "harco"))) {
            GridFamily family = GridFamily.named(grid);
            int level = family.isThin() ? PICTURED - 1 : PICTURED;
            GridOptions options = GridOptions.DEFAULT.withAspectRatio(PICTURED_ASPECT_RATIO);
            String remark = family.isThin() ? ", drawn with the aspect ratio 3 in place of 1000." : ".";
            if (wasMade(grid)) {
                section = section.figure(
                        "grid-" + grid,
                        family.description() + remark,
                        () -> MeshPicture.of(family.level(level, options)).title(grid + ", level " + level));
            }
        }
        return section;
    }

    private Section ordinary(String grid) {
        Errors mean = Errors.of(results, grid, Fields.TANH);
        String finest = grid + ", level " + context.level(OrdinaryClaims.FINEST);
        Section section = Section.titled("tanh x tanh y on " + grid);
        for (Errors errors : List.of(mean, mean.max())) {
            section = section.figure(
                    grid + "-" + errors.norm() + "-by-level",
                    errors.label() + " against the level.",
                    () -> ErrorPlots.againstLevel(grid, errors, OrdinaryClaims.PLOTTED));
        }
        for (Errors errors : List.of(mean, mean.max())) {
            section = section.figure(
                    grid + "-" + errors.norm() + "-by-q",
                    errors.label() + " against the exponent, on the finest level.",
                    () -> ErrorPlots.againstExponent(finest, errors));
        }
        return section;
    }

    private Section thinByLevel() {
        Section section = Section.titled("The radial field on thin grids, by level")
                .paragraph(
                        "Errors are divided by G = 466.9, the field's average gradient. On levels 0 to 2 the cells' chords sag"
                                + " by the thickness of the layer or more, so the centres lie beneath the wall and errors do not yet fall.")
                .figure(
                        "harc-radial-by-level",
                        "TG(0), LS(2) and TG(2) stand for the paper's groups 1, 2 and 3. LS(0) converges only from level"
                                + " 7, where γ = AΔθ/2 reaches 1. `validate stability` examines LS(5) and LSA(4).",
                        () -> radialByLevel("harc", ThinClaims.ON_HARC));
        for (String grid : List.of("harco-tri-orderly", "harco-tri-random")) {
            section = section.figure(
                    grid + "-radial-by-level", "The schemes with q = 3.", () -> radialByLevel(grid, ThinClaims.CUBIC));
        }
        return section;
    }

    private LinePlot radialByLevel(String grid, List<String> schemes) {
        return ErrorPlots.againstLevel(
                grid, Errors.of(results, grid, Fields.RADIAL).in(Precision.DOUBLE), schemes);
    }

    private Section thinByExponent(Field field, Precision precision) {
        int level = context.level(ThinClaims.COMPARED);
        Section section = Section.titled("The " + field.name() + " field on thin grids, by exponent")
                .paragraph("Level " + level + ", in " + precision + " precision. Errors are divided by G = "
                        + Digits.error(Errors.scaleOf(field)) + ".");
        for (String grid : ThinClaims.GRIDS) {
            Errors errors = Errors.of(results, grid, field).in(precision).upTo(level);
            section = section.figure(
                    grid + "-" + field.name() + "-by-q",
                    GridFamily.named(grid).description() + ".",
                    () -> ErrorPlots.againstExponent(grid + ", " + field.name() + ", level " + level, errors));
        }
        return section;
    }
}
