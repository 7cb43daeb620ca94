package org.fvgrad.grids.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshAccessTest {
    @ParameterizedTest
    @ValueSource(strings = {"perturbed", "patched", "perturbed-3d-tet", "patched-3d"})
    void openingTurnsEachFaceBetweenZonesIntoTwoBoundaryFacesAndKeepsTheRest(String family) {
        Mesh mesh = GridFamily.named(family).level(1);
        int[] zones = IntStream.range(0, mesh.cells())
                .map(cell -> mesh.x(cell) < 0.5 ? 0 : 1)
                .toArray();
        Mesh opened = MeshAccess.opened(mesh, zones);
        assertThat(MeshAccess.outerFaces(opened))
                .isEqualTo(MeshAccess.outerFaces(mesh))
                .isEqualTo(mesh.boundaryFaces());
        assertThat(opened.sample((x, y, z) -> x + 3 * y + 7 * z))
                .startsWith(mesh.sample((x, y, z) -> x + 3 * y + 7 * z));
        int next = mesh.boundaryFaces();
        for (int cell = 0; cell < mesh.cells(); cell++) {
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                int other = mesh.across(side);
                if (other < mesh.cells() && zones[other] != zones[cell]) {
                    assertThat(opened.boundarySide(next)).isEqualTo(side);
                    assertThat(opened.boundaryCell(next)).isEqualTo(cell);
                    assertThat(opened.isBoundaryNode(mesh.sideNode(cell, side, 1)))
                            .isTrue();
                    other = mesh.cells() + next++;
                    assertThat(opened.y(other)).isEqualTo(mesh.faceY(cell, side));
                }
                assertThat(opened.across(side)).isEqualTo(other);
            }
        }
        assertThat(opened.boundaryFaces()).isEqualTo(next).isGreaterThan(mesh.boundaryFaces());
    }
}
