package org.fvgrad.validation.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Subset;
import org.junit.jupiter.api.Test;

class NormsTest {
    @Test
    void normsOfTwoUnequalCellsMatchTheirFormulas() {
        Mesh mesh = Mesh.builder(new double[] {0, 1, 4, 0, 1, 4}, new double[] {0, 0, 0, 1, 1, 1}, new int[][] {
                    {0, 1, 4, 3}, {1, 2, 5, 4}
                })
                .build();
        Norms norms = Norms.overCells(new Subsets(mesh), cell -> cell == 0 ? 6 : 2);
        assertThat(norms.of(Subset.ALL, Norm.MEAN)).isEqualTo(4);
        assertThat(norms.of(Subset.ALL, Norm.L1)).isEqualTo(3);
        assertThat(norms.of(Subset.ALL, Norm.L2)).isEqualTo(Math.sqrt(12));
        assertThat(norms.of(Subset.ALL, Norm.MAX)).isEqualTo(6);
        // The first cell has 3 of the boundary's 10 units of length.
        Norms faces = Norms.overWalls(mesh, Problems.LINEAR.on(mesh), face -> mesh.boundaryCell(face) == 0 ? 1 : 0);
        assertThat(faces.of(Subset.ALL, Norm.L1)).isEqualTo(0.3);
        assertThat(faces.of(Subset.ALL, Norm.MEAN)).isEqualTo(0.5);
    }

    @Test
    void theInterfaceIsTheCellsOnBothSidesOfEachHangingNode() {
        // With N = 16, each of the two patches has 8 coarse and 16 fine cells along each of two sides, and they share
        // one.
        Subsets subsets = new Subsets(GridFamily.PATCHED.level(3));
        assertThat(count(subsets, Subset.INTERFACE)).isEqualTo(2 * (2 * (8 + 16) - 1));
        assertThat(count(subsets, Subset.INTERIOR) + count(subsets, Subset.BOUNDARY))
                .isEqualTo(640);
    }

    @Test
    void conformingGridsHaveNoInterfaceHoweverThin() {
        for (String name : new String[] {"perturbed", "harco", "harco-tri-random"}) {
            assertThat(new Subsets(GridFamily.named(name).level(3)).present())
                    .containsExactly(Subset.ALL, Subset.INTERIOR, Subset.BOUNDARY);
        }
    }

    @Property(tries = 5, seed = "7")
    void onePassOverSeveralChunksEqualsAPlainSumForEverySubset(@ForAll long seed) {
        Subsets subsets = new Subsets(GridFamily.PATCHED.level(6));
        double[] errors = new Random(seed).doubles(subsets.mesh().cells()).toArray();
        Norms norms = Norms.overCells(subsets, cell -> errors[cell]);
        for (Subset subset : Subset.values()) {
            var plain = cells(subsets, subset).mapToDouble(cell -> errors[cell]).summaryStatistics();
            assertThat(norms.of(subset, Norm.MEAN)).isCloseTo(plain.getAverage(), within(1e-13));
            assertThat(norms.of(subset, Norm.MAX)).isEqualTo(plain.getMax());
            assertThat(norms.of(subset, Norm.L2)).isBetween(norms.of(subset, Norm.L1), plain.getMax());
        }
    }

    private static IntStream cells(Subsets subsets, Subset subset) {
        return IntStream.range(0, subsets.mesh().cells()).filter(cell -> subsets.contains(subset, cell));
    }

    private static long count(Subsets subsets, Subset subset) {
        return cells(subsets, subset).count();
    }
}
