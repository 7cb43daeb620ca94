package org.fvgrad.grids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fvgrad.grids.MeshQuality.Measure;
import org.fvgrad.grids.MeshQuality.Summary;
import org.junit.jupiter.api.Test;

class MeshQualityTest {
    @Test
    void squaresArePerfect() {
        MeshQuality quality = MeshQuality.of(GridFamily.CARTESIAN.level(2));
        for (Measure measure : Measure.values()) {
            assertThat(quality.summary(measure).max())
                    .isCloseTo(measure == Measure.ASPECT_RATIO ? 1 : 0, within(1e-13));
        }
    }

    @Test
    void faceAtAHangingNodeHasTheValuesOfItsGeometry() {
        // In units of a fine cell, D = (1.5, 0.5), and the face's centre is at (1, 0.5) from the coarse centre.
        MeshQuality quality = MeshQuality.of(GridFamily.PATCHED.level(2));
        assertThat(quality.summary(Measure.SKEWNESS).max()).isCloseTo(0.1, within(1e-13));
        assertThat(quality.summary(Measure.UNEVENNESS).max()).isCloseTo(0.2, within(1e-13));
        assertThat(quality.summary(Measure.NON_ORTHOGONALITY).max())
                .isCloseTo(Math.toDegrees(Math.atan(1.0 / 3)), within(1e-12));
    }

    @Test
    void summaryFindsTheWorstCellAndCountsEachFaceOnce() {
        double[] xy = {0, 0, 1, 0, 2, 0, 5, 0, 0, 1, 1, 1, 2, 1, 5, 1};
        MeshQuality quality =
                MeshQuality.of(TestMeshes.of(xy, new int[] {0, 1, 5, 4}, new int[] {1, 2, 6, 5}, new int[] {2, 3, 7, 6})
                        .build());
        assertThat(quality.summary(Measure.UNEVENNESS)).isEqualTo(new Summary(0.125, 0.25, 1));
        assertThat(quality.ofCell(Measure.UNEVENNESS, 2)).isEqualTo(0.25);
        assertThat(quality.summary(Measure.ASPECT_RATIO).worstCell()).isEqualTo(2);
        assertThat(quality.aspectRatio(2)).isCloseTo(3, within(1e-14));
    }

    @Test
    void sizeShiftAndRotationChangeNothingButRoundOff() {
        for (int seed = 0; seed < 10; seed++) {
            MeshQuality plain =
                    MeshQuality.of(TestMeshes.randomlyCut(seed, 1, 1, 0, 0).build());
            MeshQuality moved = MeshQuality.of(
                    TestMeshes.randomlyCut(seed, 25e-9, 25e-9, seed, 1e-6).build());
            for (Measure measure : Measure.values()) {
                assertThat(moved.summary(measure).mean())
                        .isCloseTo(plain.summary(measure).mean(), within(1e-9));
            }
        }
    }
}
