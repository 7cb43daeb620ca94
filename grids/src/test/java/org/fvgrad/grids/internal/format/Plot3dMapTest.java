package org.fvgrad.grids.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.TestMeshes;
import org.fvgrad.grids.Warnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two blocks of 4 by 1 cells, one above the other. The first half of the line between them is a plate. */
class Plot3dMapTest {
    private static final String MAP = """
            # Block#   IDIM   JDIM   KDIM \\
                2 \\
             \\
                1   2  5  2 \\
                2   2  5  2 \\
            # Type       B1 F1 S1 E1 S2 E2  B2 F2 S1 E1 S2 E2 Swap \\
            'symmetry'    1  3  1  5  1  2 \\
            'the inlet'   1  5  1  2  1  2 \\
            'the inlet'   2  5  1  2  1  2
            plate         1  2  1  2  1  3
            plate         2  1  1  2  3  1
            'one-to-one'  1  2  1  2  3  5   2  1  1  2  3  5 false
            """;

    @TempDir
    Path folder;

    /** With {@code planes} 0 it has two coordinates. Otherwise i runs along y, and the grid lies in x and z. */
    private Path grid(int planes) throws IOException {
        StringBuilder text = new StringBuilder("2\n" + (planes == 0 ? "5 2\n" : planes + " 5 2\n").repeat(2));
        int copies = Math.max(planes, 1);
        for (int block = 0; block < 2; block++) {
            for (int axis = 0; axis < 3; axis++) {
                for (int node = 0; node < 10 * copies && (axis != 1 || planes > 0); node++) {
                    int[] place = {node / copies % 5, -(node % copies), node / copies / 5 + block};
                    text.append(place[axis]).append(".0\n");
                }
            }
        }
        return Files.writeString(folder.resolve("plate.xyz"), text);
    }

    private Mesh read(int planes, String map) throws IOException {
        Files.writeString(folder.resolve("plate.nmf"), map);
        return MeshFiles.read(grid(planes));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aMapKeepsAWallOfNoThicknessAndNamesTheBoundaries(int planes) throws IOException {
        try (Warnings warnings = new Warnings()) {
            Mesh mesh = read(planes, MAP);
            assertThat(TestMeshes.sizes(mesh.boundaries())).containsExactly("the inlet=2", "plate=4", "(untagged)=10");
            assertThat(List.of(mesh.area(), mesh.x(7), mesh.y(7))).containsExactly(8.0, 3.5, 1.5);
            assertThat(warnings.messages()).isEmpty();
        }
        assertThat(Formats.filesOf(grid(planes))).contains(folder.resolve("plate.nmf"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void withoutAMapTheJoinsAreTold(int planes) throws IOException {
        try (Warnings notes = Warnings.andNotes()) {
            assertThat(MeshFiles.read(grid(planes)).boundaryFaces()).isEqualTo(12);
            assertThat(notes.messages()).singleElement().asString().contains("-max to block 2", "(4 faces)", ".nmf");
        }
    }

    @Test
    void aWallStaysWhereItsTwoSidesHaveDifferentNodes() throws IOException {
        Path file = Files.writeString(
                folder.resolve("plate.x"), "2\n3 2\n3 2\n0 1 2 0 1 2 0 0 0 1 1 1\n0 .5 2 0 .5 2 1 1 1 2 2 2\n");
        String blocks = "2\n1 3 2 1\n2 3 2 1\n";
        Files.writeString(folder.resolve("plate.nmf"), blocks + "WALL 1 6 1 1 1 3\nWALL 2 5 1 1 1 3\n");
        assertThat(TestMeshes.sizes(MeshFiles.read(file).boundaries())).containsExactly("WALL=4", "(untagged)=8");
        Files.writeString(folder.resolve("plate.nmf"), blocks + "Patched 1 6 1 1 1 3\nPatched 2 5 1 1 1 3\n");
        assertThat(MeshFiles.read(file).boundaryFaces()).isEqualTo(8);
    }

    @Test
    void aJoinOfSidesThatLieApartIsABoundaryWithAWarning() throws IOException {
        try (Warnings warnings = new Warnings()) {
            Mesh mesh = read(0, MAP + "ONE_TO_ONE 1 1 1 2 1 5 2 2 1 2 1 5 FALSE\n");
            assertThat(TestMeshes.sizes(mesh.boundaries())).contains("ONE_TO_ONE=8");
            assertThat(warnings.messages()).singleElement().asString().contains("periodic", "line 13");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1   2  5  2, 1 2 9 2, block 1 has 2 x 9 x 2 nodes",
        "2  3  1, 2 3 6, line 11: the range 3 to 6",
        "plate         1  2, plate 3 2, line 10: there is no face 2 of block 3",
        "3  5 false, 2 5 false, line 12: a join needs",
        "2  1  3, 2 1, line 10: expected a type"
    })
    void aMapThatDoesNotFitIsRefusedWithItsLine(String sound, String spoiled, String message) {
        assertThatThrownBy(() -> read(0, MAP.replace(sound, spoiled)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("plate.nmf", message);
    }

    @Test
    void aMapMayBeSavedByASpreadsheet() throws IOException {
        String saved = "\uFEFFMap of a plate\r\n"
                + MAP.replace("the inlet", "inlet").replaceAll(" +", ";").replace("\n", ";;\r\n");
        assertThat(TestMeshes.sizes(read(0, saved).boundaries()))
                .containsExactly("inlet=2", "plate=4", "(untagged)=10");
    }
}
