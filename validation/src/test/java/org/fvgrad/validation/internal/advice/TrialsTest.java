package org.fvgrad.validation.internal.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fvgrad.fvm.Solver;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.PolyhedralMeshBuilder;
import org.fvgrad.grids.internal.support.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrialsTest {
    /** A mesh of quadrilaterals, drawn out by one cell along x: its own x and y become y and z. */
    private static Mesh extruded(Mesh flat, double depth) {
        int n = flat.nodes();
        PolyhedralMeshBuilder builder = Mesh.builder(
                IntStream.range(0, 2 * n).mapToDouble(i -> i < n ? 0 : depth).toArray(),
                IntStream.range(0, 2 * n).mapToDouble(i -> flat.nodeX(i % n)).toArray(),
                IntStream.range(0, 2 * n).mapToDouble(i -> flat.nodeY(i % n)).toArray());
        IntStream.range(0, flat.cells()).forEach(cell -> {
            int[] corners = new int[8];
            Arrays.setAll(corners, i -> flat.vertex(cell, i % 4) + i / 4 * n);
            builder.cell(corners);
        });
        return builder.build();
    }

    private static Trial trial(Mesh mesh, String scheme) {
        return new Trials(mesh).run(Solver.with(GradientScheme.parse(scheme)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"harc-3d", "harc-3d-tet"})
    void theWallOfASphereHasItsNormalAndCurvature(String family) {
        Mesh mesh = GridFamily.named(family).level(2);
        IntFunction<WallShape> shapes = WallShape.of(mesh);
        int[] bottom = mesh.boundaries().stream()
                .filter(boundary -> boundary.name().equals("bottom"))
                .flatMapToInt(boundary -> boundary.members())
                .toArray();
        assertThat(bottom).isNotEmpty();
        for (int face : bottom) {
            WallShape shape = shapes.apply(face);
            Vector3 radius = new Vector3().setPoint(mesh, mesh.cells() + face);
            assertThat(radius.scale(1 / radius.length())
                            .addScaled(1, shape.normal())
                            .length())
                    .isLessThan(1e-3);
            Vector3 any = new Vector3().set(0.6, -0.48, 0.64);
            assertThat(shape.bend(any, new Vector3()).addScaled(1, any).length())
                    .isLessThan(0.02);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"LS(2)", "TG(2)", "GG"})
    void anExtrudedMeshHasTheLayersAndTheLinearErrorsOfItsSection(String name) {
        Mesh flat = GridFamily.HARCO.level(3).withCentres(CentreRule.CENTROID);
        Mesh solid = extruded(flat, 0.03);
        GradientScheme scheme = GradientScheme.parse(name);
        WallLayers layers = WallLayers.of(solid).orElseThrow();
        assertThat(layers.cells()).isEqualTo(flat.cells());
        double expected = WallLayers.of(flat)
                .orElseThrow()
                .gradientErrors(scheme.on(flat))
                .mean();
        assertThat(layers.gradientErrors(scheme.on(solid)).mean()).isCloseTo(expected, withinPercentage(5));
        assertThat(CellGradients.linearError(scheme.on(solid), 0))
                .isCloseTo(CellGradients.linearError(scheme.on(flat), 0), within(1e-6));
    }

    @Test
    void theWavesSolveTheirEquationInThreeDimensions() {
        Trial coarse = trial(GridFamily.named("cartesian-3d").level(1), "LS(3)");
        Trial fine = trial(GridFamily.named("cartesian-3d").level(2), "LS(3)");
        assertThat(coarse.smoothError().orElseThrow() / fine.smoothError().orElseThrow())
                .isGreaterThan(3);
        assertThat(coarse.solutionError().orElseThrow() / fine.solutionError().orElseThrow())
                .isGreaterThan(3);
    }

    @Test
    void aHopelessGradientHasItsWarningAndNoSolve() {
        Trial trial = trial(GridFamily.named("harc-3d-tet").level(0), "GG");
        assertThat(trial.warnings()).extracting(Warning::kind).contains(Warning.Kind.INCONSISTENT);
        assertThat(trial.solutionError()).isEmpty();
    }
}
