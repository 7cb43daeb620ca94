package org.fvgrad.grids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.grids.internal.HangingNodes;
import org.fvgrad.grids.internal.PointLocation;
import org.fvgrad.grids.internal.space.Solid;
import org.fvgrad.grids.internal.support.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolyhedralMeshBuilderTest {
    /** The unit cube, and a point above it. */
    private static final double[] CUBE = {
        0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1, 0.5, 0.5, 2
    };

    private static final int[][] FACES = {
        {0, 1, 2, 3}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}
    };

    private static PolyhedralMeshBuilder cube() {
        return SpaceMeshes.of(CUBE);
    }

    private static PolyhedralMeshBuilder cubeWith(int node, double x, double y, double z) {
        double[] xyz = CUBE.clone();
        System.arraycopy(new double[] {x, y, z}, 0, xyz, 3 * node, 3);
        return SpaceMeshes.of(xyz).cell(0, 1, 2, 3, 4, 5, 6, 7);
    }

    @ParameterizedTest
    @CsvSource({
        "0 1 3 4, 6, 0.25, 0.25",
        "1 0 3 4, 6, 0.25, 0.25",
        "0 1 2 3 4, 3, 0.375, 0.25",
        "0 1 3 4 5 7, 2, 0.333333333333333, 0.5",
        "0 3 1 4 7 5, 2, 0.333333333333333, 0.5",
        "4 5 6 7 0 1 2 3, 1, 0.5, 0.5",
        "0 1 3 3 4 5 7 7, 2, 0.333333333333333, 0.5",
        "0 1 2 3 4 4 4 4, 3, 0.375, 0.25"
    })
    void standardCellsHaveTheirKnownVolumesAndCentroidsMirroredOrCollapsed(
            String corners, int perCube, double x, double z) {
        Mesh mesh = cube().cell(Arrays.stream(corners.split(" "))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .build();
        SpaceMeshes.assertSound(mesh);
        assertThat(mesh.volume()).isCloseTo(1.0 / perCube, within(1e-15));
        for (CentreRule rule : List.of(CentreRule.CENTROID, CentreRule.GAUSS, CentreRule.TRIANGLES)) {
            assertThat(mesh.withCentres(rule).x(0)).isCloseTo(x, within(1e-14));
            assertThat(mesh.withCentres(rule).z(0)).isCloseTo(z, within(1e-14));
        }
        int[] found = Solid.cornersOf(mesh, 0);
        assertThat(found).hasSize(mesh.vertices(0)).doesNotHaveDuplicates();
        assertThat(cube().cell(found).build().volume()).isCloseTo(mesh.volume(), within(1e-15));
        Vector3 origin = new Vector3().setNode(mesh, found[0]);
        Vector3 up = new Vector3()
                .setCross(
                        new Vector3().setNode(mesh, found[1]).subtract(origin),
                        new Vector3().setNode(mesh, found[2]).subtract(origin));
        assertThat(new Vector3()
                        .setNode(mesh, found[found.length - 1])
                        .subtract(origin)
                        .dot(up))
                .isPositive();
    }

    @Test
    void theAverageIsThatOfTheDistinctVertices() {
        assertThat(cube().cell(0, 1, 2, 3, 4)
                        .centres(CentreRule.AVERAGE)
                        .build()
                        .z(0))
                .isEqualTo(0.2);
    }

    @Test
    void aWarpedFaceIsItsFanOfTriangles() {
        // One corner is raised by 1, so the top's hub is at z = 1.25, and the solid under the fan is that of the saddle
        // z = 1 + xy.
        Mesh mesh = cubeWith(6, 1, 1, 2).build();
        SpaceMeshes.assertSound(mesh);
        assertThat(mesh.volume()).isCloseTo(1.25, within(1e-15));
        int top = 5;
        assertThat(new double[] {mesh.faceVectorX(0, top), mesh.faceVectorY(0, top), mesh.faceVectorZ(0, top)})
                .containsExactly(new double[] {-0.5, -0.5, 1}, within(1e-15));
        // Two triangles have the area √1.25 / 4 and the mean x = 1/3, and the other two √2.25 / 4 and 2/3.
        assertThat(mesh.faceX(0, top))
                .isCloseTo((Math.sqrt(1.25) + 2 * 1.5) / 3 / (Math.sqrt(1.25) + 1.5), within(1e-15));
    }

    @Test
    void aConcaveCellWhoseCentroidIsOutsideItIsAccepted() {
        double[] outline = {0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3};
        double[] xyz = IntStream.range(0, 48)
                .mapToDouble(i -> i % 3 == 2 ? (i < 24 ? 0 : 1) : outline[2 * (i / 3 % 8) + i % 3])
                .toArray();
        int[][] faces = IntStream.range(0, 10)
                .mapToObj(i -> i < 8
                        ? new int[] {i, (i + 1) % 8, (i + 1) % 8 + 8, i + 8}
                        : IntStream.range(8 * (i - 8), 8 * (i - 7)).toArray())
                .toArray(int[][]::new);
        Mesh mesh = SpaceMeshes.of(xyz).polyhedron(faces).build();
        assertThat(mesh.volume()).isCloseTo(7, within(1e-14));
        assertThat(mesh.y(0)).isCloseTo(9.5 / 7, within(1e-14));
        assertThat(mesh.faceY(0, 8)).isCloseTo(9.5 / 7, within(1e-14));
        assertThat(Solid.cornersOf(mesh, 0)).isEmpty();
        assertThat(PointLocation.of(mesh, 0.5, 2, 0.5)).containsExactly(0);
        assertThatThrownBy(() -> PointLocation.of(mesh, 1.5, 2, 0.5)).hasMessageContaining("outside");
        assertThatThrownBy(() -> PointLocation.of(mesh, 1.5, 2, 1)).hasMessageContaining("outside");
    }

    @Test
    void namesFindTheirFacesInAnyOrderAndInteriorOnesAreIgnored() {
        Mesh mesh = cube().polyhedron(FACES)
                .cell(4, 5, 6, 7, 8)
                .boundary("floor", new int[] {2, 1, 0, 3})
                .boundary("ceiling", FACES[1])
                .boundary("roof", new int[] {4, 5, 8}, new int[] {8, 6, 5})
                .region("attic", 1)
                .build();
        assertThat(TestMeshes.sizes(mesh.boundaries())).containsExactly("floor=1", "roof=2", "(untagged)=6");
        assertThat(mesh.boundaries().get(0).members()).allMatch(face -> mesh.z(mesh.cells() + face) == 0);
        assertThat(mesh.regions().get(0).members()).containsExactly(1);
        assertThat(mesh.cellsAtNode(4)).isEqualTo(2);
        assertThat(mesh.describe(1)).isEqualTo("cell 1 at (0.5, 0.5, 1.25)");
    }

    @Test
    void methodsOfThePlaneRefuse() {
        Mesh mesh = cube().polyhedron(FACES).build();
        List<Runnable> calls = List.of(
                mesh::area,
                () -> mesh.area(0),
                () -> mesh.faceLength(0, 0),
                () -> mesh.startNode(0),
                () -> mesh.endNode(0, 0));
        calls.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(UnsupportedOperationException.class));
        assertThat(mesh.sample((x, y) -> x + y)[0]).isEqualTo(1);
        assertThat(mesh.sample((x, y, z) -> x + y + z)[0]).isEqualTo(1.5);
    }

    private static void assertRefused(PolyhedralMeshBuilder builder, String... words) {
        assertThatThrownBy(builder::build).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }

    @Test
    void badCellsAreRefusedWithTheirNumberAndPosition() {
        assertRefused(
                cube().cell(4, 5, 6, 7, 8).polyhedron(Arrays.copyOf(FACES, 5)),
                "Cell 1 at (0, 0, 0) is open",
                "edge from");
        assertRefused(
                cube().polyhedron(
                                Stream.concat(Stream.of(FACES), Stream.of(FACES).limit(1))
                                        .toArray(int[][]::new)),
                "is open");
        assertRefused(cube().cell(0, 1, 3, 2, 4, 5, 7, 6), "Cell 0 at (0, 0, 0) is tangled", "bow-tie");
        assertRefused(cube().cell(0, 1, 2, 3, 6, 7, 4, 5), "is tangled");
        assertRefused(cubeWith(6, 0.3, 0.3, -0.5), "is tangled");
        assertRefused(cube().cell(0, 1, 2, 3), "Cell 0 at (0, 0, 0) has zero volume");
        assertRefused(cube().cell(0, 1, 2, 3, 0, 1, 2, 3), "has zero volume");
        assertRefused(cube().cell(0, 0, 0, 0), "zero volume");
        assertRefused(
                cube().cell(4, 5, 6, 8).cell(4, 5, 6, 1).cell(4, 5, 6, 0),
                "Cell 1 and cell 2",
                "three cells share the face",
                "(0.666666667, 0.333333333, 1)");
        assertRefused(cube().cell(0, 1, 3, 9), "Cell 0 uses node 9");
        assertRefused(cubeWith(2, 1, 1, Double.NaN), "Node 2 of cell 0 is at (1, 1, NaN)");
        assertRefused(cube().polyhedron(FACES[0]), "Cell 0 is open");
        assertRefused(cube(), "at least one cell");
        assertThatThrownBy(() -> cube().cell(0, 1, 2)).hasMessageContaining("Cell 0 has 3 corners");
        assertThatThrownBy(() -> cube().boundary("wall", new int[] {0, 1})).hasMessageContaining("at least 3");
    }

    @Test
    void aCellInTwoPiecesIsRefused() {
        int[][] faces = {{0, 1, 3}, {0, 1, 4}, {0, 3, 4}, {1, 3, 4}, {5, 6, 7}, {5, 6, 8}, {5, 7, 8}, {6, 7, 8}};
        assertRefused(cube().polyhedron(faces), "do not bound one solid");
    }

    @ParameterizedTest
    @CsvSource({
        "curved-3d, 1e-30, 0",
        "perturbed-3d-tet, 1e30, 0",
        "perturbed-3d-prism, 1, 1e4",
        "patched-3d, 3, -7",
        "harco-3d, 1, 0"
    })
    void shiftingScalingTurningAndRenumberingChangeNothingButRoundOff(String family, double scale, double shift) {
        Mesh mesh = GridFamily.named(family).level(1);
        Random random = new Random(1);
        int[] order = SpaceMeshes.shuffled(mesh.cells(), random);
        UnaryOperator<Vector3> move = SpaceMeshes.motion(1, scale, shift);
        Mesh moved = SpaceMeshes.scrambled(mesh, order, move, random);
        SpaceMeshes.assertSound(moved);
        assertThat(moved.boundaryFaces()).isEqualTo(mesh.boundaryFaces());
        assertThat(moved.spacing() / scale).isCloseTo(mesh.spacing(), withinPercentage(1e-7));
        assertThat(HangingNodes.of(moved).cardinality())
                .isEqualTo(HangingNodes.of(mesh).cardinality());
        for (int cell = 0; cell < mesh.cells(); cell++) {
            int old = order[cell];
            assertThat(moved.volume(cell) / Math.pow(scale, 3)).isCloseTo(mesh.volume(old), withinPercentage(1e-7));
            assertThat(move.apply(new Vector3().setPoint(mesh, old))
                            .subtract(new Vector3().setPoint(moved, cell))
                            .length())
                    .isLessThan(1e-10 * scale);
            assertThat(moved.vertices(cell)).isEqualTo(mesh.vertices(old));
            assertThat(MeshQuality.of(moved).warp(cell))
                    .isCloseTo(MeshQuality.of(mesh).warp(old), within(1e-9));
            for (MeshQuality.Measure measure : MeshQuality.Measure.values()) {
                double value = MeshQuality.of(mesh).ofCell(measure, old);
                assertThat(MeshQuality.of(moved).ofCell(measure, cell)).isCloseTo(value, within(1e-7 * (1 + value)));
            }
        }
    }
}
