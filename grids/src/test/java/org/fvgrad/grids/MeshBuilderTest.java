package org.fvgrad.grids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshBuilderTest {
    private static final double[] SQUARE = {0, 0, 1, 0, 1, 1, 0, 1};

    @Test
    void dartHasItsCentroidOutsideAndItsNormalsOutward() {
        Mesh dart = TestMeshes.of(new double[] {0, 0, 0.5, 0.75, 1, 0, 0.5, 1}, new int[] {3, 2, 1, 0})
                .build();
        assertThat(dart.area()).isEqualTo(0.125);
        assertThat(dart.x(0)).isCloseTo(0.5, within(1e-15));
        assertThat(dart.y(0)).isCloseTo(7.0 / 12, within(1e-15));
        double divergenceOfX = IntStream.range(0, 4)
                .mapToDouble(side -> dart.faceX(0, side) * dart.faceVectorX(0, side))
                .sum();
        assertThat(divergenceOfX).isCloseTo(0.125, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, 0, 0",
        "1, 1, 0.7, 0",
        "1, 1, 0.7, 6e6",
        "25e-9, 25e-9, 2, 0",
        "1, 5e-8, 0, 0",
        "1, 5e-8, 0.7, 0",
        "2e3, 1e-4, 0, 6e6"
    })
    void hangingNodesAreJoinedAtAnySizeShiftAndAspectRatio(double width, double height, double angle, double shift) {
        try (Warnings warnings = new Warnings()) {
            for (int seed = 0; seed < 25; seed++) {
                Mesh unit = TestMeshes.randomlyCut(seed, 1, 1, 0, 0).build();
                double perimeter = IntStream.range(0, unit.boundaryFaces())
                        .mapToDouble(face -> unit.faceLength(unit.boundaryCell(face), unit.boundarySide(face)))
                        .sum();
                assertThat(perimeter).isEqualTo(4);
                Mesh mesh = TestMeshes.randomlyCut(seed, width, height, angle, shift)
                        .build();
                assertThat(neighbours(mesh)).isEqualTo(neighbours(unit));
                assertThat(mesh.area()).isCloseTo(width * height, withinPercentage(1e-3));
            }
            assertThat(warnings.messages()).isEmpty();
        }
    }

    private static int[] neighbours(Mesh mesh) {
        return IntStream.range(0, mesh.firstSide(mesh.cells()))
                .map(mesh::across)
                .toArray();
    }

    @Test
    void whatIsLeftOfASplitEdgeKeepsItsName() {
        // A small block stands on the middle of the square's top, and shares no node with it.
        double[] xy = {0, 0, 1, 0, 1, 1, 0, 1, 0.4, 1, 0.6, 1, 0.6, 1.2, 0.4, 1.2};
        Mesh mesh = TestMeshes.of(xy, new int[] {0, 1, 2, 3}, new int[] {4, 5, 6, 7})
                .boundary("top", 3, 2)
                .build();
        assertThat(TestMeshes.sizes(mesh.boundaries())).containsExactly("top=2", "(untagged)=6");
    }

    @ParameterizedTest
    @CsvSource({"1.02", "0.98"})
    void hangingNodeThatWasMovedOntoACurveIsJoinedWithAWarning(double x) {
        double[] xy = {0, 0, 1, 0, 1, 1, 0, 1, x, 0.5, 2, 0, 2, 0.5, 2, 1};
        try (Warnings warnings = new Warnings()) {
            Mesh mesh = TestMeshes.of(xy, new int[] {0, 1, 2, 3}, new int[] {1, 5, 6, 4}, new int[] {4, 6, 7, 2})
                    .build();
            assertThat(mesh.boundaryFaces()).isEqualTo(7);
            assertThat(mesh.area()).isCloseTo(2, within(1e-15));
            assertThat(warnings.messages()).singleElement().asString().contains("(" + x + ", 0.5)");
        }
    }

    @Test
    void narrowGapBetweenThinCellsStaysOpen() {
        double[] xy = {0, 0, 1, 0, 1, 1e-7, 0, 1e-7, 0.2, 2e-7, 0.7, 2e-7, 0.7, 3e-7, 0.2, 3e-7};
        assertThat(TestMeshes.of(xy, new int[] {0, 1, 2, 3}, new int[] {4, 5, 6, 7})
                        .build()
                        .boundaryFaces())
                .isEqualTo(8);
    }

    @Test
    void duplicatedNodesLeaveAWallAndAWarningWithThePlaceAndTheCause() {
        double[] xy = {0, 0, 1, 0, 1, 1, 0, 1, 1 + 1e-12, 0, 2, 0, 2, 1, 1, 1};
        try (Warnings warnings = new Warnings()) {
            Mesh mesh = TestMeshes.of(xy, new int[] {0, 1, 2, 3}, new int[] {4, 5, 6, 7})
                    .build();
            assertThat(mesh.boundaryFaces()).isEqualTo(8);
            assertThat(warnings.messages())
                    .singleElement()
                    .asString()
                    .contains("2 duplicated nodes", "(1, 0)", "Coherence");
        }
    }

    @Test
    void duplicatedNodesBesideHangingOnesAreMergedSoThatNoHalfWallIsLeft() {
        double[] xy = {0, 0, 1, 0, 1, 1, 0, 1, 1, 0, 2, 0, 2, 0.5, 1, 0.5, 2, 1, 1, 1};
        try (Warnings warnings = new Warnings()) {
            Mesh mesh = TestMeshes.of(xy, new int[] {0, 1, 2, 3}, new int[] {4, 5, 6, 7}, new int[] {7, 6, 8, 9})
                    .boundary("bottom", 0, 1, 4, 5)
                    .build();
            assertThat(TestMeshes.sizes(mesh.boundaries())).containsExactly("bottom=2", "(untagged)=5");
            assertThat(warnings.messages()).singleElement().asString().contains("joined");
        }
    }

    @Test
    void edgesOfNoLengthAreDropped() {
        double[] xy = {0, 0, 1, 0, 1, 1, 0, 1, 1, 1};
        Mesh mesh = TestMeshes.of(xy, new int[] {0, 1, 2, 4}, new int[] {0, 4, 3, 3, 0})
                .boundary("top", 4, 3)
                .build();
        assertThat(mesh.firstSide(2)).isEqualTo(6);
        assertThat(TestMeshes.sizes(mesh.boundaries())).containsExactly("top=1", "(untagged)=3");
    }

    @Test
    void groupsOfOneNameAreMergedAndHoldEachMemberOnce() {
        Mesh mesh = TestMeshes.of(SQUARE, new int[] {0, 1, 2}, new int[] {0, 2, 3})
                .boundary("wall", 0, 1, 1, 0)
                .boundary("inside", 0, 2)
                .boundary("wall", 2, 3)
                .region("all", 0, 1)
                .region("all", 1)
                .build();
        assertThat(TestMeshes.sizes(mesh.boundaries())).containsExactly("wall=2", "(untagged)=2");
        assertThat(TestMeshes.sizes(mesh.regions())).containsExactly("all=2");
    }

    @Test
    void badCellsAreRefusedByName() {
        refused(TestMeshes.of(SQUARE, new int[] {0, 1, 3, 2}), "Cell 0", "bow-tie");
        refused(TestMeshes.of(new double[] {0, 0, 3, 0, 0, 1, 1, 1}, new int[] {0, 1, 2, 3}), "Cell 0", "bow-tie");
        refused(
                TestMeshes.of(new double[] {0, 0, 0.1, 0.3, 0.2, 0.6, 1, 0}, new int[] {0, 3, 1}, new int[] {0, 1, 2}),
                "Cell 1",
                "zero area");
        refused(
                TestMeshes.of(new double[] {6e6, 2e6, 6e6 + 0.1, 2e6 + 0.3, 6e6 + 0.3, 2e6 + 0.9}, new int[] {0, 1, 2}),
                "zero area");
        refused(TestMeshes.of(SQUARE, new int[] {0, 1, 1}), "Cell 0", "zero area");
        refused(
                TestMeshes.of(
                        new double[] {0, 0, 1, 0, 0, 1, 0, -1, 1, 1},
                        new int[] {0, 1, 2},
                        new int[] {0, 1, 3},
                        new int[] {0, 1, 4}),
                "Cell 0 and cell 2",
                "three cells");
        refused(
                TestMeshes.of(new double[] {0, 0, 1, 0, Double.NaN, 1}, new int[] {0, 1, 2}),
                "Node 2 of cell 0",
                "NaN");
    }

    @Test
    void pentagramIsRefusedThoughItAlwaysTurnsLeft() {
        double[] xy = IntStream.range(0, 10)
                .mapToDouble(i -> Math.cos(0.8 * Math.PI * (i >> 1) - i % 2 * Math.PI / 2))
                .toArray();
        refused(TestMeshes.of(xy, new int[] {0, 1, 2, 3, 4}), "crosses");
    }

    @Test
    void arraysThatDoNotFitAreRefused() {
        refused(TestMeshes.of(SQUARE), "at least one cell");
        refused(TestMeshes.of(SQUARE, new int[] {0, 1}), "2 vertices");
        refused(TestMeshes.of(SQUARE, new int[] {0, 1, 4}), "node 4");
        refused(Mesh.builder(new double[3], new double[2], new int[][] {{0, 1, 2}}), "3 x coordinates");
        refused(Mesh.builder(new double[3], new double[3], new int[] {0, 5, 3}, new int[] {0, 1, 2}), "starts");
        assertThatThrownBy(() -> TestMeshes.of(SQUARE, new int[] {0, 1, 2}).boundary("a", 0, 9))
                .hasMessageContaining("node 9");
        assertThatThrownBy(() -> TestMeshes.of(SQUARE, new int[] {0, 1, 2}).region("a", 1))
                .hasMessageContaining("cell 1");
    }

    @Test
    void cellsAtOneNodeAreLimited() {
        assertThat(fan(1000).build().boundaryFaces()).isEqualTo(1000);
        refused(fan(5000), "4096");
    }

    private static MeshBuilder fan(int cells) {
        double[] x = IntStream.rangeClosed(0, cells)
                .mapToDouble(i -> i == cells ? 0 : Math.cos(2 * Math.PI * i / cells))
                .toArray();
        double[] y = IntStream.rangeClosed(0, cells)
                .mapToDouble(i -> i == cells ? 0 : Math.sin(2 * Math.PI * i / cells))
                .toArray();
        return Mesh.builder(
                x,
                y,
                IntStream.range(0, cells)
                        .mapToObj(i -> new int[] {cells, i, (i + 1) % cells})
                        .toArray(int[][]::new));
    }

    private static void refused(MeshBuilder builder, String... words) {
        assertThatThrownBy(builder::build).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }
}
