package org.fvgrad.grids.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.MissingProgramException;
import org.fvgrad.grids.SpaceMeshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class GmshGridTest {
    @Test
    void gmshMeshesAQuarterDiscThatIsFinestAtTheInnerPoint() {
        Mesh mesh = madeOrSkip(GridFamily.GMSH, 4);
        assertThat(mesh.area()).isCloseTo(Math.PI / 4, within(1e-3));
        assertThat(mesh.boundaries()).extracting(MeshGroup::name).containsExactlyInAnyOrder("top", "right", "arc");
        assertThat((double) mesh.cells() / GridFamily.GMSH.cells(4)).isBetween(0.8, 1.3);
        int smallest = 0;
        for (int cell = 0; cell < mesh.cells(); cell++) {
            smallest = mesh.area(cell) < mesh.area(smallest) ? cell : smallest;
        }
        assertThat(Math.hypot(mesh.x(smallest) - 0.75, mesh.y(smallest) - 0.75)).isLessThan(0.05);
    }

    @Test
    void gmshMeshesACubeRoundASphericalHole() {
        Mesh mesh = madeOrSkip(GridFamily.GMSH_3D, 2);
        SpaceMeshes.assertSound(mesh);
        assertThat(mesh.volume()).isBetween(1 - Math.PI / 48, 1 - 0.85 * Math.PI / 48);
        assertThat((double) mesh.cells() / GridFamily.GMSH_3D.cells(2)).isBetween(0.8, 1.4);
        assertThat(mesh.boundaries())
                .extracting(MeshGroup::name)
                .containsExactly("left", "right", "bottom", "top", "back", "front", "sphere");
        for (int end = 0; end < 6; end++) {
            int axis = end / 2;
            int at = end % 2;
            assertThat(mesh.boundaries().get(end).members())
                    .allMatch(face -> mesh.coordinate(mesh.cells() + face, axis) == at);
        }
    }

    private static Mesh madeOrSkip(GridFamily family, int level) {
        try {
            return family.level(level);
        } catch (MissingProgramException e) {
            return abort("Gmsh is not installed");
        }
    }

    @Test
    void withoutGmshTheErrorSaysHowToInstallIt(@TempDir Path empty) {
        assertThatThrownBy(() -> GmshGrid.locate(empty.toString()))
                .isInstanceOf(MissingProgramException.class)
                .hasMessageContaining("apt install gmsh");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theUsersSavedOptionsDoNotChangeTheGrid(@TempDir Path home) throws IOException {
        int cells = madeOrSkip(GridFamily.GMSH, 2).cells();
        Files.writeString(home.resolve(".gmsh-options"), "Mesh.MeshSizeMax = 0.02;\n");
        Path program = Files.writeString(home.resolve("at-home"), "#!/bin/sh\nHOME=${0%/*} exec gmsh \"$@\"\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        assertThat(GmshGrid.level(GmshGrid.DISC, 2, program).build().cells().topology.firstSide)
                .hasSize(cells + 1);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFailingGmshIsQuoted(@TempDir Path folder) throws IOException {
        Path program = Files.writeString(folder.resolve("gmsh"), "#!/bin/sh\necho 'Error : no licence'\nexit 3\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        assertThatThrownBy(() -> GmshGrid.level(GmshGrid.DISC, 1, GmshGrid.locate(folder.toString())))
                .isExactlyInstanceOf(InputException.class)
                .hasMessageContaining("exit code 3")
                .hasMessageContaining("no licence");
    }
}
