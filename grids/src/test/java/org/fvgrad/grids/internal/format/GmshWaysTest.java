package org.fvgrad.grids.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.TestMeshes;
import org.fvgrad.grids.Warnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Gmsh itself makes of a square, and what it makes of the advice in messages. Skipped without Gmsh. */
class GmshWaysTest {
    private static final String SQUARE = """
            Point(1) = {0, 0, 0, 0.3}; Point(2) = {1, 0, 0, 0.3}; Point(3) = {1, 1, 0, 0.3}; Point(4) = {0, 1, 0, 0.3};
            Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
            Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
            Physical Curve("wall") = {1:4}; Physical Surface("plate") = {1};
            """;

    @TempDir
    Path folder;

    private void gmsh(String line) throws InterruptedException {
        ProcessBuilder command = new ProcessBuilder(line.split(" "))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("GMSH_HOME", folder.toString());
        try {
            assertThat(command.start().waitFor()).as(line).isZero();
        } catch (IOException e) {
            abort("Gmsh is not installed");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"msh41", "msh41 -bin", "msh22"})
    void partitionsSavedApartHaveNoGhostsAndSayWhatTheyAre(String format) throws Exception {
        Files.writeString(folder.resolve("a.geo"), SQUARE);
        gmsh("gmsh -2 a.geo -part 3 -part_split -part_ghosts -format " + format);
        try (Warnings warnings = new Warnings()) {
            assertThat(IntStream.of(1, 2, 3)
                            .mapToDouble(part -> MeshFiles.read(folder.resolve("a_" + part + ".msh"))
                                    .area())
                            .sum())
                    .isCloseTo(1, within(1e-12));
            assertThat(warnings.messages()).hasSize(3).allMatch(message -> message.contains("only partition"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"msh22", "msh41"})
    void overlappingRegionsSurviveBeingSavedAgain(String format) throws Exception {
        Files.writeString(folder.resolve("a.geo"), SQUARE + "Physical Surface(\"all\") = {1};\n");
        gmsh("gmsh -2 a.geo -format msh22");
        gmsh("gmsh a.msh -save -o again.msh -format " + format);
        int cells = MeshFiles.read(folder.resolve("a.msh")).cells();
        Mesh again = MeshFiles.read(folder.resolve("again.msh"));
        assertThat(again.cells()).isEqualTo(cells);
        assertThat(TestMeshes.sizes(again.regions())).containsExactly("plate=" + cells, "all=" + cells);
    }

    @ParameterizedTest
    @CsvSource({"msh1, old.msh", "msh3, old.msh", "mesh, old.mesh", "stl, old.stl"})
    void theAdvisedConversionWorksAsItIsWritten(String format, String name) throws Exception {
        Files.writeString(folder.resolve("a.geo"), SQUARE);
        gmsh("gmsh -2 a.geo -format " + format + " -o " + name);
        String advice =
                catchThrowable(() -> MeshFiles.read(folder.resolve(name))).getMessage();
        gmsh(advice.substring(advice.lastIndexOf("gmsh FILE")).replace("FILE", name));
        assertThat(MeshFiles.read(folder.resolve("new.msh")).area()).isCloseTo(1, within(1e-9));
    }

    @Test
    void noAdviceLosesTheNamesOrGivesAnotherProgramsMsh() throws Exception {
        Files.writeString(folder.resolve("a.geo"), SQUARE.replace("Physical Surface(\"plate\") = {1};", ""));
        gmsh("gmsh -2 a.geo");
        assertThatThrownBy(() -> MeshFiles.read(folder.resolve("a.msh")))
                .hasMessageContaining("Physical Surface")
                .hasMessageNotContaining("SaveAll");
        assertThatThrownBy(() -> MeshFiles.read(Files.writeString(folder.resolve("a.inp"), "*NODE\n1, 0, 0\n")))
                .hasMessageContaining("meshio convert -o gmsh22");
    }
}
