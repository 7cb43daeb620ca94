package org.fvgrad.grids.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.grids.TestMeshes;
import org.fvgrad.grids.Warnings;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Meshes of other projects, most of them 3D, against counts that other programs made. Skipped without their folder. */
class MoreMeshesTest {
    private static final Path FOLDER = Path.of("../../shared/more-meshes");

    /** The boundary faces that the index counts and that are joined: here 1232 quadrilaterals to two triangles each. */
    private static final Map<String, Integer> JOINED = Map.of("geos_box_hybrid_mesh.vtu", 3 * 1232);

    /** Groups that the index counts with their interior faces, and their boundary faces alone. */
    private static final Map<String, Map<String, Integer>> WITHOUT_INTERIOR = Map.of(
            "arcane_hex_tetra_pyramics.msh", Map.of("interface", 0, "Group_Of_All_Faces", 424),
            "su2_MixElemsKnowles.su2", Map.of("load", 0));

    /** A part of the one warning that a file gives. The others give none. */
    private static final Map<String, String> WARNINGS = Map.of("geos_tShapedFracturedCube.vtk", "duplicated nodes");

    /** Files with warped faces, which the other programs cut into other triangles. */
    private static final Set<String> CUT_OTHERWISE = Set.of("geos_box_hybrid_mesh.vtu", "derived_opensn_polyDual");

    /** Regions that the index leaves out, since their files do not name them: physical groups, and blocks. */
    private static final Map<String, String> UNNAMED = Map.of(
            "fvca6_kershaw08.msh", "1:512",
            "fvca6_kershaw16.msh", "1:4096",
            "vtkdata_multi-ascii.xyz", "block1:847;block2:847",
            "vtkdata_multi-bin.xyz", "block1:847;block2:847");

    /** The angles between the wedge patches, from the points of the files. */
    private static final Map<String, Double> WEDGE_DEGREES = Map.of(
            "opensn_wedge", Math.toDegrees(2 * Math.atan(0.00414 / 0.0949)), "hybridcentral_superSonicCone", 5.0);

    @TestFactory
    Stream<DynamicTest> everyFileGivesItsCountsSizeAndNames() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "the folder of public meshes is absent");
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        return CSVParser.parse(Files.readString(FOLDER.resolve("index.csv")), format).stream()
                .map(row -> dynamicTest(row.get("file"), () -> check(row)));
    }

    private static void check(CSVRecord row) {
        String name = row.get("file");
        if (name.startsWith("refuse_")) {
            assertThatThrownBy(() -> MeshFiles.read(FOLDER.resolve(name)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(" " + row.get("format").split(" ", -1)[0] + " ", "Convert it");
            return;
        }
        try (Warnings warnings = new Warnings()) {
            Mesh mesh = MeshFiles.read(FOLDER.resolve(name));
            if (row.get("remark").contains("wedge, one cell thick")) {
                checkWedge(mesh, row);
                assertThat(warnings.messages()).isEmpty();
                return;
            }
            assertThat(mesh.periodicPairs()).hasSize(name.equals("fluidfoam_box") ? 4 : 0);
            assertThat(mesh.dimension()).isEqualTo(Integer.parseInt(row.get("dimension")));
            assertThat(mesh.cells()).isEqualTo(Integer.parseInt(row.get("cells")));
            assertThat(mesh.boundaryFaces())
                    .isEqualTo(Integer.parseInt(row.get("boundary_faces")) - JOINED.getOrDefault(name, 0));
            assertThat(mesh.volume())
                    .isCloseTo(
                            Double.parseDouble(row.get("measure")),
                            withinPercentage(CUT_OTHERWISE.contains(name) ? 0.3 : 1e-5));
            assertThat(TestMeshes.sizes(mesh.boundaries()))
                    .filteredOn(group -> !group.startsWith(MeshGroup.UNTAGGED))
                    .containsExactlyInAnyOrderElementsOf(
                            groups(row.get("boundaries"), WITHOUT_INTERIOR.getOrDefault(name, Map.of())));
            assertThat(TestMeshes.sizes(mesh.regions()))
                    .containsExactlyInAnyOrderElementsOf(
                            groups(UNNAMED.getOrDefault(name, row.get("regions")), Map.of()));
            if (WARNINGS.containsKey(name)) {
                assertThat(warnings.messages()).singleElement().asString().contains(WARNINGS.get(name));
            } else {
                assertThat(warnings.messages()).isEmpty();
            }
        }
    }

    /** Between two flat sides at an angle a, a cell has the volume that it sweeps in turning by sin a. */
    private static void checkWedge(Mesh mesh, CSVRecord row) {
        SymmetryAxis axis = mesh.axis().orElseThrow();
        assertThat(mesh.cells()).isEqualTo(Integer.parseInt(row.get("cells")));
        double perRadian = IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> mesh.area(cell) * axis.radius(mesh.x(cell), mesh.y(cell)))
                .sum();
        assertThat(perRadian * Math.sin(Math.toRadians(WEDGE_DEGREES.getOrDefault(row.get("file"), 0.0))))
                .isCloseTo(Double.parseDouble(row.get("measure")), withinPercentage(1e-4));
        assertThat(TestMeshes.sizes(mesh.boundaries()))
                .filteredOn(group -> !group.startsWith("axis="))
                .isSubsetOf(groups(row.get("boundaries"), Map.of()))
                .hasSizeGreaterThanOrEqualTo(3);
    }

    /** Groups with no members are left out. */
    private static List<String> groups(String listed, Map<String, Integer> corrected) {
        return Arrays.stream(listed.split(";"))
                .filter(group -> !group.isEmpty())
                .map(group -> group.split(":", -1))
                .map(group -> group[0] + "=" + corrected.getOrDefault(group[0], Integer.parseInt(group[1])))
                .filter(group -> !group.endsWith("=0"))
                .toList();
    }
}
