package org.fvgrad.gradients;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fans of triangles round one node. */
class CrowdedNodeTest {
    /** Sector s of the disc is cell {@code s * stride % sectors}; the stride must be prime to the count. */
    private static Mesh fan(int sectors, int stride, double turn, double radius, double hubX) {
        double[] x = new double[sectors + 1];
        double[] y = new double[sectors + 1];
        int[][] cells = new int[sectors][];
        x[sectors] = hubX;
        for (int s = 0; s < sectors; s++) {
            x[s] = hubX + radius * Math.cos(turn + 2 * Math.PI * s / sectors);
            y[s] = radius * Math.sin(turn + 2 * Math.PI * s / sectors);
            cells[s * stride % sectors] = new int[] {sectors, s, (s + 1) % sectors};
        }
        return Mesh.builder(x, y, cells).build();
    }

    private static Mesh fan(int sectors) {
        return fan(sectors, 1, 0, 1, 0);
    }

    private static List<Integer> cellsOfStencil(GradientOperator operator, int cell) {
        return IntStream.range(0, operator.stencilSize(cell))
                .map(i -> operator.stencilPoint(cell, i))
                .filter(point -> point < operator.mesh().cells())
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"AUTO", "LSX(2)", "LSDX(3)", "LSXB(2)", "LSDXB(3)", "LSH(2)", "NGG"})
    void stencilsAreBoundedAndStillExactForALinearField(String scheme) {
        GradientOperator operator = GradientScheme.parse(scheme).on(fan(4000));
        assertThat(IntStream.range(0, 4000).map(operator::stencilSize).max().orElseThrow())
                .isLessThan(70);
        assertThat(Errors.linear(operator)).isLessThan(1e-9);
    }

    @Test
    void borrowedPointsAreBoundedToo() {
        GradientOperator operator =
                GradientScheme.parse("TG(1)").withoutBoundaryFaces().on(fan(4000));
        assertThat(operator.stencilSize(0)).isBetween(3, 64);
        assertThat(Errors.linear(operator)).isLessThan(1e-9);
    }

    @Test
    void aNodeOfSixtyFourCellsGivesThemAll() {
        assertThat(cellsOfStencil(GradientScheme.parse("LSX(2)").on(fan(64)), 0))
                .hasSize(63);
    }

    @Test
    void theNearestCellsAreKeptInAnyNumberingPlaceAndSize() {
        int sectors = 301;
        for (int stride : new int[] {1, 100}) {
            GradientOperator operator =
                    GradientScheme.parse("LSX(2)").on(fan(sectors, stride, stride, 1e-3 * stride, stride));
            for (int s = 0; s < sectors; s += 50) {
                Integer[] expected = new Integer[62];
                int sector = s;
                Arrays.setAll(expected, i -> (sector + sectors + (i < 31 ? i - 31 : i - 30)) * stride % sectors);
                assertThat(cellsOfStencil(operator, s * stride % sectors)).containsExactlyInAnyOrder(expected);
            }
        }
    }
}
