package org.fvgrad.grids.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SpaceMeshes;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.fvgrad.grids.internal.support.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointLocationTest {
    @ParameterizedTest
    @CsvSource({
        "perturbed-tri-random, 3",
        "patched, 2",
        "harco, 4",
        "perturbed-3d, 1",
        "perturbed-3d-tet, 1",
        "patched-3d, 1",
        "harco-3d, 2"
    })
    void aCentreIsInItsCellAndANodeInAllItsCells(String family, int level) {
        Mesh mesh = GridFamily.named(family).level(level);
        for (int cell = 0; cell < mesh.cells(); cell++) {
            assertThat(PointLocation.of(mesh, mesh.x(cell), mesh.y(cell), mesh.z(cell)))
                    .containsExactly(cell);
        }
        for (int each = 0; each < mesh.nodes(); each++) {
            int node = each;
            int[] found = PointLocation.of(mesh, mesh.nodeX(node), mesh.nodeY(node), mesh.nodeZ(node));
            IntStream expected = mesh.isBoundaryNode(node)
                    ? IntStream.range(0, mesh.boundaryFaces())
                            .filter(face -> Arrays.stream(
                                            SpaceMeshes.ring(mesh, mesh.boundaryCell(face), mesh.boundarySide(face)))
                                    .anyMatch(n -> n == node))
                            .map(face -> mesh.cells() + face)
                    : IntStream.range(0, mesh.cellsAtNode(node)).map(i -> mesh.cellAtNode(node, i));
            assertThat(found).containsExactly(expected.toArray());
        }
    }

    @Test
    void aProbeLooksAtFewCellsOfManyAndTheIndexIsMadeOnce() {
        Random random = new Random(1);
        for (Mesh mesh : List.of(Grids.rectangle(0, 1, 0, 1, 400, 400), GridFamily.CARTESIAN_3D.level(3))) {
            for (int probe = 0; probe < 200; probe++) {
                double x = random.nextDouble();
                double y = random.nextDouble();
                double z = mesh.dimension() == 3 ? random.nextDouble() : 0;
                assertThat(PointLocation.candidates(mesh, x, y, z).length).isLessThanOrEqualTo(64);
                int cell = PointLocation.of(mesh, x, y, z)[0];
                assertThat(DoubleStream.of(mesh.x(cell) - x, mesh.y(cell) - y, mesh.z(cell) - z))
                        .allMatch(offset -> Math.abs(offset) < 0.5001 * mesh.spacing());
            }
            assertThat(MeshAccess.PRIVATE.cellsOf(mesh).index(() -> {
                        throw new AssertionError("made again");
                    }))
                    .isNotNull();
        }
    }

    @Test
    void aPositionOnASphericalWallBelongsToTheFaceBeneathIt() {
        Mesh mesh = GridFamily.named("harc-3d-tet").level(2, GridOptions.DEFAULT.withAspectRatio(1));
        Random random = new Random(1);
        for (int probe = 0; probe < 100; probe++) {
            Vector3 p = new Vector3().set(0.4 * random.nextDouble() - 0.2, 1, 0.4 * random.nextDouble() - 0.2);
            p.scale(1.512 / p.length());
            assertThat(mesh.boundaries().get(3).contains(PointLocation.of(mesh, p.x, p.y, p.z)[0] - mesh.cells()))
                    .isTrue();
            assertThatThrownBy(() -> PointLocation.of(mesh, 1.01 * p.x, 1.01 * p.y, 1.01 * p.z))
                    .hasMessageContaining("outside");
        }
    }

    @Test
    void aPositionOutsideOrOfTheOtherDimensionIsRefused() {
        Mesh box = GridFamily.CARTESIAN_3D.level(0);
        assertThatThrownBy(() -> PointLocation.of(box, 0.3, 0.3, 1.001))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("(0.3, 0.3, 1.001) is outside", "(0.25, 0.25, 1)");
        assertThatThrownBy(() -> PointLocation.of(box, 0.3, 0.3, Double.NaN)).hasMessageContaining("is outside");
        assertThatThrownBy(() -> PointLocation.of(box, 0.3, 0.3)).hasMessageContaining("the mesh is 3D");
        assertThatThrownBy(() -> PointLocation.of(GridFamily.CARTESIAN.level(0), 0.3, 0.3, 0.3))
                .hasMessageContaining("the mesh is 2D");
    }
}
