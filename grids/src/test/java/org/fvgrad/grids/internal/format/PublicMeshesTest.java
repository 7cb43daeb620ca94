package org.fvgrad.grids.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.TestMeshes;
import org.fvgrad.grids.Warnings;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Meshes of other projects, which are not part of this one: the test is skipped without their folder. */
class PublicMeshesTest {
    private static final Path FOLDER = Path.of("../../shared/meshes");
    private static final Map<String, String> CAUSES = Map.of(
            "refuse_petsc_surfacesphere_bin.msh", "curved",
            "refuse_dealii_lines_only.msh", "no 2D cells");

    @TestFactory
    Stream<DynamicTest> everyFileGivesItsCountsAreaAndNames() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "the folder of public meshes is absent");
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        return CSVParser.parse(Files.readString(FOLDER.resolve("index.csv")), format).stream()
                .map(row -> dynamicTest(row.get("file"), () -> check(row)));
    }

    private static void check(CSVRecord row) {
        Path file = FOLDER.resolve(row.get("file"));
        if (row.get("file").startsWith("refuse_")) {
            assertThatThrownBy(() -> MeshFiles.read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(CAUSES.getOrDefault(row.get("file"), row.get("file")));
            return;
        }
        try (Warnings warnings = new Warnings()) {
            Mesh mesh = MeshFiles.read(file);
            assertThat(mesh.cells()).isEqualTo(Integer.parseInt(row.get("cells")));
            assertThat(mesh.boundaryFaces()).isEqualTo(Integer.parseInt(row.get("boundary_faces")));
            assertThat(mesh.area()).isCloseTo(Double.parseDouble(row.get("area")), withinPercentage(1e-9));
            String names = row.get("boundary_names").isEmpty()
                    ? "(untagged)=" + mesh.boundaryFaces()
                    : row.get("boundary_names");
            assertThat(TestMeshes.sizes(mesh.boundaries())).containsExactlyInAnyOrder(names.split(";"));
            assertThat(warnings.messages()).isEmpty();
        }
    }
}
