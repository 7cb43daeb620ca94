package org.fvgrad.validation.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.problems.Fields;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.figure.Axis;
import org.fvgrad.validation.internal.figure.LinePlot;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.ErrorMaps;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    private static final LinePlot PLOT = LinePlot.of(Axis.level(), Axis.log("Error"));
    private static final Study SMALL =
            Study.create().grids(GridFamily.PERTURBED).levels(1, 3);

    @TempDir
    Path folder;

    @Test
    void verdictsAndFindingsComeFirstAndProvenanceLast() throws IOException {
        List<Check> checks = List.of(
                Check.of("A1", "It holds", "1", () -> Check.measured("1", true)),
                Check.of("A2", "It does not", "1", () -> Check.measured("2", false))
                        .orDiffers("Our grid is another"));
        List<Section> sections = List.of(
                Section.titled("Headlines").paragraph("The gist"),
                Section.titled("Evidence").figure("plot", "A plot", () -> PLOT));
        assertThat(Reports.of(folder, new Findings(checks, sections)))
                .containsSubsequence(
                        "1 pass",
                        "1 differs",
                        "Our grid is another",
                        "The gist",
                        "It holds",
                        "<svg",
                        "fvgrad study --field &#39;x&lt;y&#39;",
                        "fvgrad 9.8.7, commit abc123, code checksum c0de",
                        "17.0.1",
                        "42");
        assertThat(Files.readString(folder.resolve("figures/plot.svg"))).isEqualTo(PLOT.svg());
    }

    @Test
    void namesStayTextAndFiguresStayInTheirFolder() throws IOException {
        String name = "../<img src=x>`<img src=y>`{{title}}\"";
        Section section = Section.titled(name)
                .paragraph(name)
                .table(new DataTable(name, List.of(name), List.of(List.of(name + name))))
                .figure(name, name, () -> PLOT.title(name))
                .figure(name, name, () -> PLOT);
        String html =
                Reports.of(folder, new Findings(List.of(Check.skipped(name, name, name, name)), List.of(section)));
        assertThat(html).doesNotContain("<img").contains("<code>&lt;img src=y&gt;</code>{{title}}&quot;");
        assertThat(Reports.figures(folder))
                .containsExactly("img-src-x-img-src-y-title-2.svg", "img-src-x-img-src-y-title.svg");
    }

    @Test
    void aFigureThatCannotBeMadeLeavesItsReason() throws IOException {
        Section section = Section.titled("Grids").figure("disc", "The disc.", () -> {
            throw new InputException("Gmsh is not installed.");
        });
        assertThat(Reports.of(folder, new Findings(List.of(), List.of(section))))
                .contains("The disc. Not drawn: Gmsh is not installed.");
        assertThat(Reports.figures(folder)).isEmpty();
    }

    @Test
    void aStudyOfFieldsNamesItsBestSchemeAndRefersToNothingElsewhere() throws IOException {
        Study study = SMALL.schemes("GG,LS(0..2),exact").fields(Fields.TANH);
        String html = Reports.of(folder, study);
        assertThat(html.replaceAll("<[^>]*>", " ")).containsPattern("gradient +exact +0 \\(exact\\) +GG");
        assertThat(html).contains(Digits.error(study.run().scheme("LS(1)").error()));
        assertThat(html.replace("xmlns=\"http://www.w3.org/2000/svg\"", "")).doesNotContain("://", " src=", "url(");
        assertThat(Reports.figures(folder))
                .containsExactly(
                        "gradient-against-q-tanh-on-perturbed.svg",
                        "gradient-max-tanh-on-perturbed.svg",
                        "gradient-mean-tanh-on-perturbed.svg",
                        "grid-perturbed.svg",
                        "map-tanh-on-perturbed-2.svg",
                        "map-tanh-on-perturbed.svg");
    }

    @Test
    void optionsThatVaryNameTheLines() throws IOException {
        Study study =
                SMALL.schemes("LS(2)").problems(Problems.TANH).wallClosures(WallClosure.LINEAR, WallClosure.QUADRATIC);
        assertThat(Reports.of(folder, study))
                .contains(">LS(2), wall closure linear</text>", ">LS(2), wall closure quadratic</text>")
                .doesNotContain("alpha-damping", "Not drawn");
    }

    @Test
    void casesWithoutAResultAreListed() throws IOException {
        Study study = SMALL.schemes("LS(2)").problems(Problems.TANH).maxIterations(1);
        assertThat(Reports.of(folder, study)).contains("3 not-converged", "after 1 iterations");
    }

    @Test
    void aProblemWithoutAnExactSolutionShowsItsProbesAndItsSolution() throws IOException {
        Problem plate = CaseFile.parse(
                "plate",
                "title = 'A <b>twisted</b> bar'\n[equation]\nsource = 1\n[default-boundary]\nvalue = 0\n[output]\nprobes = [[0.5, 0.5]]");
        Study study = Study.create().grids(GridFamily.CARTESIAN).levels(3, 5);
        // The series solution of the torsion problem gives 0.073671 at the centre.
        assertThat(Reports.of(folder, study.schemes("LS(2)").problems(plate)))
                .containsPattern(">0\\.0736[67]\\d*<")
                .contains("A &lt;b&gt;twisted&lt;/b&gt; bar</h1>");
        assertThat(folder.resolve("figures/probe-0-5-0-5-plate-on-cartesian.svg"))
                .content(StandardCharsets.UTF_8)
                .contains(">extrapolated<", ">finest value ± GCI<");
        assertThat(Reports.figures(folder))
                .contains("solution-plate-on-cartesian.svg", "probe-0-5-0-5-plate-on-cartesian.svg")
                .as("by symmetry each side takes a quarter of the source on every level")
                .doesNotContain("flux-bottom-plate-on-cartesian.svg");
    }

    @Test
    void theNamesThatAReportUsesAreExplainedInIt() throws IOException {
        assertThat(Reports.of(folder, SMALL.schemes("TG(2)").problems(Problems.TANH)))
                .contains("Taylor-Gauss", GridFamily.PERTURBED.description(), Problems.TANH.description())
                .doesNotContain("Green-Gauss", GridFamily.HARC.description());
    }

    @Test
    void mapsHoldTheErrorsThatTheRowsSumUp() {
        GradientScheme scheme = GradientScheme.taylorGauss(2);
        Mesh mesh = GridFamily.PERTURBED.level(3);
        Results rows = SMALL.schemes(scheme).problems(Problems.TANH).run();
        assertThat(mean(ErrorMaps.ofGradient(scheme.on(mesh), Fields.TANH)))
                .isCloseTo(rows.quantity(Quantity.GRADIENT).error(), within(1e-14));
        assertThat(mean(ErrorMaps.ofSolution(Solver.with(scheme), Problems.TANH.on(mesh), mesh)))
                .isCloseTo(rows.quantity(Quantity.SOLUTION).error(), within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"0.8312, 0.83, 8.31e-1", "1, 1.0, 1.00e0", "9.97, 10, 9.97e0", "113.4, 113, 1.13e2", "NaN, –, –"})
    void numbersKeepAFewDigits(double value, String ratio, String error) {
        assertThat(Digits.ratio(value)).isEqualTo(ratio);
        assertThat(Digits.error(value)).isEqualTo(error);
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    @Test
    void aStudyOfBoundarySchemesPlotsBoundaryAndInteriorCellsApart() throws IOException {
        Study study = SMALL.schemes("LS(2)").boundarySchemes("LS(2),LS(3)").problems(Problems.TANH);
        assertThat(Reports.of(folder, study))
                .contains("in boundary cells.", "in interior cells.")
                .contains(Readout.errorAndOrder(study.run()
                        .boundaryScheme("LS(3)")
                        .quantity(Quantity.GRADIENT)
                        .subset(Subset.BOUNDARY)));
    }
}
