package org.fvgrad.grids.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.numbers.core.DD;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtendedMeshTest {
    @ParameterizedTest
    @ValueSource(strings = {"perturbed", "patched", "harc", "harco", "harc-tri-orderly", "harco-tri-random"})
    void pointsAndAreasRoundToThoseInDouble(String name) {
        GridFamily family = GridFamily.named(name);
        GridOptions options = GridOptions.DEFAULT.withAspectRatio(12.3);
        Mesh mesh = family.level(2, options);
        ExtendedMesh extended = ExtendedMesh.of(mesh, family, 2, options);
        for (int point = 0; point < mesh.points(); point++) {
            assertThat(extended.x(point).doubleValue()).isCloseTo(mesh.x(point), within(1e-15));
            assertThat(extended.y(point).doubleValue()).isCloseTo(mesh.y(point), within(1e-15));
        }
        assertThat(extended.area(5).doubleValue() / mesh.area(5)).isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"harc", "harco"})
    void centresAboveEachOtherAreAlignedFarBeyondDoublePrecision(String name) {
        GridFamily family = GridFamily.named(name);
        ExtendedMesh extended = ExtendedMesh.of(family.level(3), family, 3, GridOptions.DEFAULT);
        assertThat(misalignment(extended)).isLessThan(1e-29);
        assertThat(misalignment(extended.withCentresInDouble())).isGreaterThan(1e-18);
    }

    /** The farthest that a centre of the first column lies from the line through its ends. */
    private static double misalignment(ExtendedMesh mesh) {
        DD dx = mesh.x(240).subtract(mesh.x(0));
        DD dy = mesh.y(240).subtract(mesh.y(0));
        double worst = 0;
        for (int cell = 16; cell < 240; cell += 16) {
            DD cross = mesh.x(cell)
                    .subtract(mesh.x(0))
                    .multiply(dy)
                    .subtract(mesh.y(cell).subtract(mesh.y(0)).multiply(dx));
            worst = Math.max(worst, Math.abs(cross.hi()) / Math.hypot(dx.hi(), dy.hi()));
        }
        return worst;
    }
}
