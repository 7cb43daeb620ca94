package org.fvgrad.grids.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SpaceMeshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellOrderTest {
    @ParameterizedTest
    @ValueSource(strings = {"patched", "perturbed-tri-random", "patched-3d", "perturbed-3d-prism"})
    void reorderingKeepsEachCellSideForSideAndBitForBit(String family) {
        Mesh mesh = GridFamily.named(family).level(1);
        int[] order = SpaceMeshes.shuffled(mesh.cells(), new Random(1));
        Mesh other = CellOrder.reordered(mesh, order);
        for (int cell = 0; cell < mesh.cells(); cell++) {
            assertThat(portrait(other, cell, order))
                    .isEqualTo(portrait(
                            mesh, order[cell], IntStream.range(0, mesh.cells()).toArray()));
        }
    }

    private static List<Object> portrait(Mesh mesh, int cell, int[] names) {
        List<Object> facts = new ArrayList<>(List.of(mesh.volume(cell), mesh.x(cell), mesh.z(cell)));
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            int beyond = mesh.across(side);
            facts.addAll(List.of(
                    beyond < mesh.cells() ? names[beyond] : -1,
                    mesh.y(beyond),
                    mesh.faceX(cell, side),
                    mesh.faceVectorY(cell, side)));
            for (int node : SpaceMeshes.ring(mesh, cell, side)) {
                facts.addAll(List.of(
                        mesh.nodeX(node),
                        mesh.nodeZ(node),
                        mesh.isBoundaryNode(node),
                        IntStream.range(0, mesh.cellsAtNode(node))
                                .map(i -> names[mesh.cellAtNode(node, i)])
                                .sorted()
                                .boxed()
                                .toList()));
            }
        }
        return facts;
    }

    @Test
    void aShuffledBoxIsScatteredAndASweepMendsThat() {
        Mesh mesh = GridFamily.CARTESIAN_3D.level(4);
        Mesh shuffled = CellOrder.reordered(mesh, SpaceMeshes.shuffled(mesh.cells(), new Random(1)));
        assertThat(CellOrder.isScattered(mesh)).isFalse();
        assertThat(CellOrder.isScattered(shuffled)).isTrue();
        assertThat(CellOrder.isScattered(CellOrder.reordered(shuffled, CellOrder.breadthFirst(shuffled))))
                .isFalse();
    }
}
