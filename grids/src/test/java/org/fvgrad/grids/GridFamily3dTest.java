package org.fvgrad.grids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.CellShape;
import org.fvgrad.grids.internal.HangingNodes;
import org.fvgrad.grids.internal.support.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GridFamily3dTest {
    @ParameterizedTest
    @MethodSource("org.fvgrad.grids.SpaceMeshes#generated")
    void everyFamilyHasThePromisedSoundCellsAndSixBoundaries(GridFamily family) {
        for (int level = 0; level <= 2; level++) {
            try (Warnings warnings = new Warnings()) {
                Mesh mesh = family.level(level);
                SpaceMeshes.assertSound(mesh);
                assertThat(warnings.messages()).isEmpty();
                assertThat((long) mesh.cells()).isEqualTo(family.cells(level));
                assertThat(mesh.dimension()).isEqualTo(family.dimension()).isEqualTo(3);
                assertThat(mesh.centreRule()).isEqualTo(CentreRule.CENTROID);
                assertThat(mesh.boundaries())
                        .extracting(MeshGroup::name)
                        .containsExactly("left", "right", "bottom", "top", "back", "front");
                if (!family.isThin()) {
                    assertThat(mesh.volume()).isCloseTo(1, within(1e-13));
                    for (int end = 0; end < 6; end++) {
                        int axis = end / 2;
                        assertThat(mesh.boundaries()
                                        .get(end)
                                        .members()
                                        .mapToDouble(face -> mesh.coordinate(mesh.cells() + face, axis))
                                        .distinct())
                                .containsExactly((double) (end % 2));
                    }
                }
            }
        }
    }

    @Test
    void theThinLayersApproachTheVolumeOfTheirPartOfASphere() {
        double exact = (Math.pow(1 + 0.512 / 1000, 3) - 1) / 3 * 0.512 * 2 * Math.sin(0.256);
        for (GridFamily family : List.of(GridFamily.HARC_3D, GridFamily.HARCO_3D)) {
            double coarse = family.level(1).volume() - exact;
            assertThat(coarse / (family.level(2).volume() - exact)).isCloseTo(4, within(0.05));
        }
    }

    @Test
    void patchedCellsAreHalvedTwiceAndACoarseOneHasFourFacesAgainstFourFine() {
        Mesh mesh = GridFamily.PATCHED_3D.level(2);
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double depth = Math.min(mesh.x(cell), Math.min(mesh.y(cell), mesh.z(cell)));
            assertThat(mesh.volume(cell))
                    .isCloseTo(Math.pow(depth > 0.75 ? 32 : depth > 0.5 ? 16 : 8, -3), within(1e-18));
        }
        assertThat(IntStream.range(0, mesh.cells()).filter(c -> mesh.firstSide(c + 1) - mesh.firstSide(c) == 9))
                .hasSize(2 * 3 * 16);
        // Three sides of a patch have 9³ - 8³ nodes, of which 5³ - 4³ are corners of the cells outside.
        assertThat(HangingNodes.of(mesh).cardinality()).isEqualTo(2 * (217 - 61));
    }

    @Test
    void prismsStackAlongJAndTetrahedraShareTheRisingDiagonal() {
        Mesh prisms = GridFamily.named("cartesian-3d-prism").level(0);
        assertThat(TestMeshes.sizes(prisms.boundaries()))
                .containsExactly("left=4", "right=4", "bottom=8", "top=8", "back=4", "front=4");
        assertThat(prisms.x(0) + prisms.z(0)).isCloseTo(0.5, within(1e-15));
        assertThat(GridFamily.named("cartesian-3d-tet").level(0).cellsAtNode(0)).isEqualTo(6);
    }

    @Test
    void anAmplitudeThatIsNotGivenIsTheFamilysOwn() {
        GridOptions given = GridOptions.DEFAULT.withAmplitude(0.25);
        assertThat(GridFamily.PERTURBED.amplitude(GridOptions.DEFAULT)).isEqualTo(0.25);
        assertThat(GridFamily.PERTURBED_3D.amplitude(given)).isEqualTo(0.25);
        Mesh mesh = GridFamily.PERTURBED_3D.level(2, GridOptions.DEFAULT.withSeed(5));
        assertThat(IntStream.range(0, mesh.nodes())
                        .mapToDouble(node -> Math.abs(8 * mesh.nodeZ(node) - Math.floorDiv(node, 81)))
                        .max()
                        .orElseThrow())
                .isBetween(0.14, 0.15);
        assertThatThrownBy(() -> GridFamily.named("perturbed-3d-tet").check(1, given))
                .hasMessageContaining("at most 0.166");
    }

    @Test
    void theReleasedListStaysIn2dAndNamesFindBoth() {
        assertThat(GridFamily.all()).hasSize(17).allMatch(family -> family.dimension() == 2);
        assertThat(GridFamily.all3d())
                .hasSize(17)
                .allMatch(family -> GridFamily.named(family.name()).equals(family));
        assertThat(GridFamily.CARTESIAN_3D.cells(GridFamily.CARTESIAN_3D.defaultLevel()))
                .isEqualTo(4096);
    }

    @Test
    void whatCannotFitIsRefusedBeforeItIsMade() {
        GridFamily.all3d()
                .forEach(family -> assertThatThrownBy(() -> family.level(13))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("Use a lower level"));
        int most = Integer.MAX_VALUE;
        assertThatThrownBy(() -> Grids.box(0, 1, 0, 1, 0, 1, most, most, most)).hasMessageContaining("Use fewer cells");
        assertThatThrownBy(() -> Grids.box(0, 1, 0, 1, 1, 1, 2, 2, 2)).hasMessageContaining("The box's range of z");
    }

    @Test
    void aBoxIsNumberedAlongXThenYThenZAndHasItsShape() {
        Mesh mesh = Grids.box(0, 4, 0, 1e-7, -3, 3, 2, 1, 2);
        assertThat(IntStream.range(0, 4).mapToObj(mesh::describe))
                .containsExactly(
                        "cell 0 at (1, 5e-8, -1.5)",
                        "cell 1 at (3, 5e-8, -1.5)",
                        "cell 2 at (1, 5e-8, 1.5)",
                        "cell 3 at (3, 5e-8, 1.5)");
        UnaryOperator<Vector3> turn = SpaceMeshes.motion(2, 1, 0);
        CellShape shape = CellShape.of(SpaceMeshes.scrambled(mesh, new int[] {0}, turn, new Random(1)), 0);
        assertThat(new double[] {shape.length(), shape.width(), 1e7 * shape.thickness()})
                .containsExactly(new double[] {3, 2, 1}, within(1e-7));
        Vector3 diagonal = turn.apply(new Vector3().set(2, 1e-7, 3));
        assertThat(DoubleStream.of(
                        shape.along(diagonal.x, diagonal.y, diagonal.z),
                        shape.aside(diagonal.x, diagonal.y, diagonal.z),
                        shape.across(diagonal.x, diagonal.y, diagonal.z)))
                .allMatch(part -> Math.abs(Math.abs(part) - 1) < 1e-6);
    }

    @Test
    void qualityHasItsKnownValues() {
        MeshQuality patched = MeshQuality.of(GridFamily.PATCHED_3D.level(1));
        // From a coarse centre, a fine one lies at (3, 1, 1) and their face's at (2, 1, 1), in quarters of the coarse
        // side.
        assertThat(patched.summary(MeshQuality.Measure.NON_ORTHOGONALITY).max())
                .isCloseTo(Math.toDegrees(Math.atan(Math.sqrt(2) / 3)), within(1e-12));
        assertThat(patched.summary(MeshQuality.Measure.SKEWNESS).max()).isCloseTo(Math.sqrt(2) / 11, within(1e-14));
        assertThat(patched.summary(MeshQuality.Measure.UNEVENNESS).max()).isCloseTo(8.0 / 11 - 0.5, within(1e-14));
        assertThat(patched.summary(MeshQuality.Measure.ASPECT_RATIO).max()).isCloseTo(1, within(1e-12));
        assertThat(patched.warp().max()).isZero();
        // The saddle z = 0.4 (x - 1/2)(y - 1/2) has its corners 0.1 from its plane, on two of six faces.
        Mesh saddle = SpaceMeshes.boxes(
                        false,
                        p -> p.set(p.x, p.y, p.z + 0.4 * (p.x - 0.5) * (p.y - 0.5)),
                        List.of(new double[] {0, 1, 0, 1, 0, 1}))
                .build();
        assertThat(MeshQuality.of(saddle).warp(0)).isCloseTo(0.1, within(1e-15));
        assertThat(MeshQuality.of(saddle).warp().mean()).isCloseTo(0.1 / 3, within(1e-15));
        assertThat(MeshQuality.of(SpaceMeshes.of(1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1)
                                .cell(0, 1, 2, 3)
                                .build())
                        .aspectRatio(0))
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void theMeshIsTheSameForAnyNumberOfThreads() {
        List<double[]> results = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(pool.submit(() -> {
                        Mesh mesh = GridFamily.named("perturbed-3d-tet").level(3);
                        return mesh.sample((x, y, z) -> x + y * mesh.volume() + z);
                    })
                    .join());
            pool.shutdown();
        }
        assertThat(Arrays.equals(results.get(0), results.get(1))).isTrue();
    }
}
