package org.fvgrad.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.problems.Fields;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** A linear solution is exact on the 3D meshes of other projects, however warped. Skipped without their folder. */
class PublicPolyhedraTest {
    private static final Path FOLDER = Path.of("../../shared/more-meshes");
    private static final int QUICK_CELLS = 1000;
    private static final double PECLET = 100;

    @TestFactory
    Stream<DynamicTest> aLinearSolutionIsExactWithAndWithoutConvection() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "the folder of public meshes is absent");
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        return CSVParser.parse(Files.readString(FOLDER.resolve("index.csv")), format).stream()
                .filter(row ->
                        row.get("dimension").equals("3") && !row.get("file").startsWith("refuse_"))
                .filter(row -> Exhaustive.IS_ASKED || Integer.parseInt(row.get("cells")) <= QUICK_CELLS)
                .map(row -> dynamicTest(row.get("file"), () -> check(MeshFiles.read(FOLDER.resolve(row.get("file"))))));
    }

    @Test
    void theDefaultSchemeIsStableUnderConvectionAlongStretchedHexahedra() {
        Path file = FOLDER.resolve("vtkdata_multi-ascii.xyz");
        assumeTrue(Files.exists(file), "the folder of public meshes is absent");
        Results errors = Study.create()
                .meshes(List.of(file))
                .schemes("AUTO,LSX(2)")
                .problems(Problems.CONVECTED_TANH_3D)
                .run()
                .quantity(Quantity.SOLUTION);
        assertThat(errors.scheme("AUTO").error())
                .isLessThan(errors.scheme("LSX(2)").error());
    }

    private static void check(Mesh mesh) {
        // An OpenFOAM wedge is read as the plane mesh that it turns about its axis.
        assumeTrue(mesh.axis().isEmpty(), "it is a wedge, and so 2D");
        Problem convected = CaseFile.parse("convected", """
                [equation]
                exact = "1 + 2*x - 3*y + z/2"
                velocity = [1, 0.5, 0.25]
                diffusivity = %s
                """.formatted(Math.cbrt(mesh.volume()) / PECLET));
        Results results = Study.create()
                .grid("public", level -> mesh)
                .levels(1, 1)
                .schemes("LSX(2)")
                .problems(Problems.LINEAR_3D, convected)
                .run()
                .subset(Subset.ALL)
                .norm(Norm.MAX);
        DoubleSummaryStatistics range =
                Arrays.stream(Fields.LINEAR_3D.on(mesh).values()).summaryStatistics();
        assertThat(results.quantity(Quantity.GRADIENT).rows()).hasSize(2).allMatch(row -> row.status() == Status.EXACT);
        assertThat(results.quantity(Quantity.SOLUTION).rows()).hasSize(2).allSatisfy(row -> {
            assertThat(row.status()).as("%s", row).isEqualTo(Status.EXACT);
            assertThat(row.error().orElseThrow()).as("%s", row).isLessThan(1e-9 * (range.getMax() - range.getMin()));
            assertThat(row.warnings()).isEmpty();
        });
    }
}
