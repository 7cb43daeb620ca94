package org.fvgrad.grids.internal.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.PolyhedralMeshBuilder;
import org.fvgrad.grids.SpaceMeshes;
import org.fvgrad.grids.TestMeshes;
import org.fvgrad.grids.Warnings;
import org.fvgrad.grids.internal.HangingNodes;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JoiningTest {
    private static final double[] COARSE = {-1, 0, 0, 1, 0, 1};

    /** A coarse cube beside ny by nz fine cells. */
    private static List<double[]> step(int ny, int nz) {
        List<double[]> boxes = new ArrayList<>(List.of(COARSE));
        for (double j = 0; j < ny; j++) {
            for (double k = 0; k < nz; k++) {
                boxes.add(new double[] {0, 1, j / ny, (j + 1) / ny, k / nz, (k + 1) / nz});
            }
        }
        return boxes;
    }

    /** The unit cube, with cells cut in eight at random, so that neighbours differ by several levels. */
    private static List<double[]> octree(Random random) {
        List<double[]> boxes = new ArrayList<>(List.of(new double[] {0, 1, 0, 1, 0, 1}));
        for (int cut = 0; cut < 12; cut++) {
            double[] box = boxes.remove(random.nextInt(boxes.size()));
            for (int part = 0; part < 8; part++) {
                double[] small = box.clone();
                for (int axis = 0; axis < 3; axis++) {
                    small[2 * axis + (part >> axis & 1)] = (box[2 * axis] + box[2 * axis + 1]) / 2;
                }
                boxes.add(small);
            }
        }
        return boxes;
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0", "2, 1, 1e3", "3, 1e-3, 0", "4, 1e-5, 1", "5, 100, 0", "6, 1, 0"})
    void hangingNodesBecomeVerticesOfEveryCellThatTheyLieOn(long seed, double height, double shift) {
        List<double[]> boxes = octree(new Random(seed));
        UnaryOperator<Vector3> move = SpaceMeshes.motion(seed, 1, shift);
        try (Warnings warnings = new Warnings()) {
            Mesh mesh = SpaceMeshes.boxes(false, p -> move.apply(p.set(p.x, height * p.y, p.z)), boxes)
                    .build();
            Mesh plain = SpaceMeshes.boxes(false, p -> p, boxes).build();
            SpaceMeshes.assertSound(mesh);
            assertThat(SpaceMeshes.boundaryArea(mesh)).isCloseTo(2 + 4 * height, withinPercentage(1e-7));
            assertThat(mesh.volume()).isCloseTo(height, withinPercentage(1e-7));
            assertThat(warnings.messages()).isEmpty();
            for (int cell = 0; cell < mesh.cells(); cell++) {
                double[] box = boxes.get(cell);
                long onCell = IntStream.range(0, plain.nodes())
                        .filter(node -> box[0] <= plain.nodeX(node)
                                && plain.nodeX(node) <= box[1]
                                && box[2] <= plain.nodeY(node)
                                && plain.nodeY(node) <= box[3]
                                && box[4] <= plain.nodeZ(node)
                                && plain.nodeZ(node) <= box[5])
                        .count();
                assertThat(mesh.vertices(cell)).isEqualTo(onCell);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "1, 2", "3, 5", "20, 1"})
    void aWarpedCoarseFaceIsReplacedByTheFineOnesAndKeepsItsNames(int ny, int nz) {
        try (Warnings warnings = new Warnings()) {
            Mesh mesh = SpaceMeshes.boxes(false, p -> p.set(p.x + 0.4 * p.y * p.z, p.y, p.z), step(ny, nz))
                    .boundary("floor", new int[] {0, 1, 2, 3})
                    .build();
            SpaceMeshes.assertSound(mesh);
            assertThat(mesh.firstSide(1)).isEqualTo(5 + ny * nz);
            assertThat(mesh.boundaryFaces()).isEqualTo(5 + ny * nz + 2 * ny + 2 * nz);
            assertThat(mesh.volume()).isCloseTo(2, within(1e-14));
            assertThat(TestMeshes.sizes(mesh.boundaries())).startsWith("floor=1");
            assertThat(HangingNodes.of(mesh).cardinality()).isEqualTo((ny + 1) * (nz + 1) - 4);
            assertThat(warnings.messages()).isEmpty();
        }
    }

    @Test
    void aQuadrilateralIsJoinedToTwoTriangles() {
        Mesh mesh = SpaceMeshes.of(
                        0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1.3, 0, 1, 1, 0.5, 0.5, 2)
                .cell(0, 1, 2, 3, 4, 5, 6, 7)
                .cell(4, 5, 6, 8)
                .cell(4, 6, 7, 8)
                .build();
        SpaceMeshes.assertSound(mesh);
        assertThat(mesh.boundaryFaces()).isEqualTo(9);
        assertThat(mesh.volume(0)).isCloseTo(1.1, within(1e-15));
        assertThat(HangingNodes.of(mesh).isEmpty()).isTrue();
    }

    @Test
    void aFlatTriangleThatStandsAcrossItsQuadrilateralIsJoinedToo() {
        Mesh mesh = SpaceMeshes.of(0, 0, 0, 1, 0, -0.02, 2, 0, 0, 1, 1, 0, 1, -0.2, -1, 1, -1, 1)
                .cell(0, 2, 3, 5)
                .cell(0, 1, 2, 5)
                .cell(0, 1, 2, 3, 4)
                .build();
        SpaceMeshes.assertSound(mesh);
        assertThat(mesh.boundaryFaces()).isEqualTo(8);
    }

    @Test
    void aHangingNodeOffItsFaceIsJoinedWithAWarning() {
        try (Warnings warnings = new Warnings()) {
            Mesh mesh = SpaceMeshes.boxes(
                            false, p -> p.set(p.x + (p.x == 0 && p.y == 0.5 ? 0.03 : 0), p.y, p.z), step(2, 2))
                    .build();
            assertThat(mesh.boundaryFaces()).isEqualTo(17);
            assertThat(warnings.messages()).singleElement().asString().contains("3 hanging nodes", "(0.03, 0.5, ");
        }
    }

    @Test
    void doubledNodesLeaveAWallUnlessHangingNodesShowThatThePartsBelongTogether() {
        try (Warnings warnings = new Warnings()) {
            assertThat(SpaceMeshes.boxes(true, p -> p, step(1, 1)).build().boundaryFaces())
                    .isEqualTo(12);
            assertThat(SpaceMeshes.boxes(true, p -> p, step(2, 2)).build().boundaryFaces())
                    .isEqualTo(17);
            assertThat(warnings.messages())
                    .hasSize(2)
                    .allMatch(message -> message.startsWith("4 duplicated nodes, the first at (0, 0, 0)"));
            assertThat(warnings.messages().get(0)).contains("a wall lies between them");
            assertThat(warnings.messages().get(1)).contains("The parts are joined");
        }
    }

    @Test
    void aFaceThatIsCoveredOnlyInPartStaysAWallWithAWarning() {
        List<double[]> holed = step(3, 3);
        holed.remove(5);
        for (List<double[]> boxes : List.of(step(2, 2).subList(0, 2), holed)) {
            try (Warnings warnings = new Warnings()) {
                assertThat(SpaceMeshes.boxes(false, p -> p, boxes).build().firstSide(1))
                        .isEqualTo(6);
                assertThat(warnings.messages()).singleElement().asString().contains("touch at (0, ", "do not match");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0.2, 1", "0.99, 0, 1", "0.4, 0.4, 0.2", "0, 0, 1"})
    void partsThatOverlapGetAWarning(double x, double y, double size) {
        try (Warnings warnings = new Warnings()) {
            SpaceMeshes.boxes(true, SpaceMeshes.motion(1, 1, 0), List.of(new double[] {0, 1, 0, 1, 0, 1}, new double[] {
                        x, x + size, y, y + size, y, y + size
                    }))
                    .build();
            assertThat(warnings.messages()).singleElement().asString().contains("overlap at (", "in cell ");
        }
    }

    @Test
    void damagedCellsGiveASoundMeshOrAClearError() {
        Mesh whole = GridFamily.PATCHED_3D.level(0);
        int refused = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            double[] xyz = IntStream.range(0, whole.nodes())
                    .mapToObj(node -> DoubleStream.of(whole.nodeX(node), whole.nodeY(node), whole.nodeZ(node)))
                    .flatMapToDouble(node -> node)
                    .toArray();
            xyz[random.nextInt(xyz.length)] += seed % 3 == 0 ? random.nextInt(5) / 8.0 : 0;
            PolyhedralMeshBuilder builder = SpaceMeshes.of(xyz);
            for (int cell = 0; cell < whole.cells(); cell++) {
                int[] corners = Solid.cornersOf(whole, cell);
                int own = cell;
                int[][] faces = corners.length > 0
                        ? new int[][] {corners}
                        : IntStream.range(whole.firstSide(cell), whole.firstSide(cell + 1))
                                .mapToObj(side -> SpaceMeshes.ring(whole, own, side))
                                .toArray(int[][]::new);
                if (seed % 3 > 0 && random.nextInt(whole.cells()) == 0) {
                    int[] face = faces[random.nextInt(faces.length)];
                    face[random.nextInt(face.length)] = seed % 3 == 1 ? random.nextInt(whole.nodes()) : face[0];
                }
                if (corners.length > 0) {
                    builder.cell(corners);
                } else {
                    builder.polyhedron(faces);
                }
            }
            try (Warnings warnings = new Warnings()) {
                SpaceMeshes.assertSound(builder.build());
                assertThat(warnings.messages()).noneMatch(message -> message.contains("NaN"));
            } catch (InputException e) {
                assertThat(e).hasMessageFindingMatch("[Cc]ell \\d+").hasMessageNotContaining("NaN");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(10);
    }

    @Test
    void aNarrowGapIsNoContact() {
        try (Warnings warnings = new Warnings()) {
            List<double[]> boxes = step(2, 2);
            boxes.set(0, new double[] {-1, -0.001, 0, 1, 0, 1});
            assertThat(SpaceMeshes.boxes(false, p -> p, boxes).build().boundaryFaces())
                    .isEqualTo(22);
            assertThat(warnings.messages()).isEmpty();
        }
    }

    @Test
    void ownersAndNeighboursGiveTheSameMeshAndKeepABaffleWhoseSidesShareTheirNodes() {
        Mesh mesh = GridFamily.PERTURBED_3D.level(0);
        IntList start = IntList.of(0);
        IntList rings = new IntList();
        IntList owner = new IntList();
        IntList neighbour = new IntList();
        RawMesh.Group baffle = new RawMesh.Group("baffle");
        for (int cell = 0; cell < mesh.cells(); cell++) {
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                int other = mesh.across(side);
                // The nodes move up by one, behind a node that no cell uses.
                int[] ring = Arrays.stream(SpaceMeshes.ring(mesh, cell, side))
                        .map(node -> node + 1)
                        .toArray();
                if (other > cell || cell + other == 1) {
                    rings.addAll(ring);
                    start.add(rings.size());
                    owner.add(cell);
                    neighbour.add(other >= mesh.cells() || cell + other == 1 ? -1 : other);
                }
                if (cell == 1 && other == 0) {
                    baffle.items().add(4);
                    baffle.items().addAll(ring);
                }
            }
        }
        double[][] axes = new double[3][mesh.nodes() + 1];
        for (int node = 0; node < mesh.nodes(); node++) {
            axes[0][node + 1] = mesh.nodeX(node);
            axes[1][node + 1] = mesh.nodeY(node);
            axes[2][node + 1] = mesh.nodeZ(node);
        }
        RawPolyhedra raw = new RawPolyhedra(axes[0], axes[1], axes[2], MeshSource.ARRAYS).withoutUnusedNodes();
        raw.addFaces(new IntRows(start.toArray(), rings.toArray()), owner.toArray(), neighbour.toArray());
        RawMesh.Built built = raw.boundary(baffle).build();
        Mesh read = MeshAccess.PRIVATE.meshOf(built.cells(), CentreRule.CENTROID);
        SpaceMeshes.assertSound(read);
        assertThat(read.nodes()).isEqualTo(mesh.nodes());
        assertThat(read.boundaryFaces()).isEqualTo(mesh.boundaryFaces() + 2);
        assertThat(read.volume(7)).isCloseTo(mesh.volume(7), within(1e-15));
        assertThat(Arrays.stream(built.boundaries().get(0).items().toArray()).map(read::boundaryCell))
                .containsExactly(1);
    }
}
