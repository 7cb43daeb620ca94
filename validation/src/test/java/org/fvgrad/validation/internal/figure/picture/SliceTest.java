package org.fvgrad.validation.internal.figure.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.PolyhedralMeshBuilder;
import org.fvgrad.grids.internal.PointLocation;
import org.fvgrad.validation.internal.figure.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SliceTest {
    private static ShownCells cut(Mesh mesh, String plane) {
        Slice slice = Slice.parse(plane);
        slice.check(mesh);
        return new Slicer(mesh, slice).cut();
    }

    private static double perimeter(ShownCells shown) {
        int[] ends = shown.outline();
        return IntStream.range(0, ends.length / 2)
                .mapToDouble(i -> Math.hypot(
                        shown.x[ends[2 * i]] - shown.x[ends[2 * i + 1]],
                        shown.y[ends[2 * i]] - shown.y[ends[2 * i + 1]]))
                .sum();
    }

    /** The cells whose polygons hold a position, by the crossings of a ray. */
    private static int[] cellsAt(ShownCells shown, double x, double y) {
        return IntStream.range(0, shown.cells.length)
                .filter(polygon -> {
                    boolean inside = false;
                    for (int i = 0; i < shown.edges.size(polygon); i += 2) {
                        int a = shown.edges.get(polygon, i);
                        int b = shown.edges.get(polygon, i + 1);
                        double share = (y - shown.y[a]) / (shown.y[b] - shown.y[a]);
                        inside ^= (shown.y[a] > y) != (shown.y[b] > y)
                                && x < shown.x[a] + share * (shown.x[b] - shown.x[a]);
                    }
                    return inside;
                })
                .map(polygon -> shown.cells[polygon])
                .toArray();
    }

    /** Prisms on one base, given as x, y, x, y, ..., each between two heights and with nodes of its own. */
    private static Mesh prisms(double[] base, double... heights) {
        int n = base.length / 2;
        int[] nodes = IntStream.range(0, n * heights.length).toArray();
        PolyhedralMeshBuilder builder = Mesh.builder(
                Arrays.stream(nodes).mapToDouble(i -> base[2 * (i % n)]).toArray(),
                Arrays.stream(nodes).mapToDouble(i -> base[2 * (i % n) + 1]).toArray(),
                Arrays.stream(nodes).mapToDouble(i -> heights[i / n]).toArray());
        for (int at = 0; at < nodes.length; at += 2 * n) {
            List<int[]> faces = new ArrayList<>();
            faces.add(Arrays.copyOfRange(nodes, at, at + n));
            faces.add(Arrays.copyOfRange(nodes, at + n, at + 2 * n));
            for (int i = 0; i < n; i++) {
                faces.add(new int[] {at + i, at + (i + 1) % n, at + n + (i + 1) % n, at + n + i});
            }
            builder.polyhedron(faces.toArray(int[][]::new));
        }
        return builder.build();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cartesian-3d",
                "cartesian-3d-tet",
                "patched-3d",
                "perturbed-3d",
                "curved-3d-prism",
                "perturbed-3d-tet"
            })
    void anySliceOfTheCubeShowsEachPlaceOnce(String family) {
        Mesh mesh = GridFamily.named(family).level(1);
        Random random = new Random(1);
        for (String axis : List.of("x=", "y=", "z=")) {
            for (double position : new double[] {0, 0.5, 0.75, 1, 1 + 1e-8, random.nextDouble()}) {
                ShownCells shown = cut(mesh, axis + position);
                assertThat(shown.area()).as(axis + position).isCloseTo(1, within(1e-12));
                assertThat(perimeter(shown)).as(axis + position).isCloseTo(4, within(1e-12));
                for (int i = 0; i < 20; i++) {
                    assertThat(cellsAt(shown, random.nextDouble(), random.nextDouble()))
                            .hasSize(1);
                }
            }
        }
    }

    @Test
    void aPolygonBelongsToTheCellThatIsThere() {
        Mesh mesh = GridFamily.named("perturbed-3d-tet").level(1);
        Random random = new Random(2);
        for (int i = 0; i < 20; i++) {
            double x = random.nextDouble();
            double y = random.nextDouble();
            double z = random.nextDouble();
            int[] cell = PointLocation.of(mesh, x, y, z);
            assertThat(cellsAt(cut(mesh, "x=" + x), y, z)).isEqualTo(cell);
            assertThat(cellsAt(cut(mesh, "y=" + y), x, z)).isEqualTo(cell);
            assertThat(cellsAt(cut(mesh, "z=" + z), x, y)).isEqualTo(cell);
        }
    }

    @Test
    void aConcaveCellFallsIntoPiecesAndShowsItsInnerWall() {
        Mesh letterU = prisms(new double[] {0, 0, 3, 0, 3, 2, 2, 2, 2, 1, 1, 1, 1, 2, 0, 2}, 0, 1);
        assertThat(cut(letterU, "z=0.5").area()).isCloseTo(5, within(1e-12));
        ShownCells arms = cut(letterU, "y=1.5");
        assertThat(arms.area()).isCloseTo(2, within(1e-12));
        assertThat(perimeter(arms)).isCloseTo(8, within(1e-12));
        assertThat(cellsAt(arms, 1.5, 0.5)).isEmpty();
        assertThat(cut(letterU, "y=1").area()).isCloseTo(3, within(1e-12));
        MeshPicture picture =
                MeshPicture.of(letterU).slice(Optional.of(new Slice(1, 1.5))).values("φ", new double[] {Double.NaN});
        assertThat(Svg.numbers(Svg.of(picture).path("fill", "#bbbbbb"))).hasSize(2 * 8);
        assertThat(picture.svg()).containsOnlyOnce("zM");
    }

    @Test
    void aBaffleShowsOneSideAndTheDefaultAvoidsAGap() {
        double[] square = {0, 0, 1, 0, 1, 1, 0, 1};
        assertThat(cut(prisms(square, 0, 1, 1, 2), "z=1").cells).containsExactly(1);
        Mesh apart = prisms(square, 0, 1, 3, 5);
        assertThat(Slice.middleOf(apart)).isEqualTo(new Slice(2, 4));
        assertThatThrownBy(() -> cut(apart, "z=2")).hasMessageContaining("gap");
        Mesh wedge = prisms(new double[] {0, 0, 1, 1, -1, 1}, 0, 1);
        assertThatThrownBy(() -> cut(wedge, "y=0")).hasMessageContaining("only touches");
    }

    @Test
    void theAxesAndThePlaneAreNamed() {
        MeshPicture picture = MeshPicture.of(Grids.box(0, 1, 0, 2, 1, 4, 2, 2, 2));
        assertThat(Svg.of(picture).texts()).contains("Slice z = 2.5", "x", "y");
        Svg side = Svg.of(picture.title("box").slice(Optional.of(Slice.parse(" X = 1e0 "))));
        assertThat(side.texts()).contains("box, slice x = 1", "y", "z").doesNotContain("x");
        assertThat(side.frame().width() / side.frame().height()).isCloseTo(2.0 / 3, within(1e-3));
    }

    @Test
    void aThinLayerOnASphereIsUnrolled() {
        MeshView view = MeshView.of(cut(GridFamily.named("harc-3d").level(2), "z=0"));
        assertThat(view.horizontal().to() - view.horizontal().from()).isCloseTo(0.512, within(1e-3));
        assertThat(view.vertical().to()).isCloseTo(0.512e-3, within(1e-9));
    }
}
