package org.fvgrad.grids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridFamilyTest {
    static List<GridFamily> generated() {
        return GridFamily.all().stream().filter(f -> !f.equals(GridFamily.GMSH)).toList();
    }

    @ParameterizedTest
    @MethodSource("generated")
    void everyFamilyHasThePromisedCellsAllPositiveAndFourBoundaries(GridFamily family) {
        for (int level = 0; level <= 4; level++) {
            Mesh mesh = family.level(level);
            assertThat((long) mesh.cells()).isEqualTo(family.cells(level));
            assertThat(IntStream.range(0, mesh.cells())).allMatch(cell -> mesh.area(cell) > 0);
            assertThat(mesh.boundaries()).extracting(MeshGroup::name).containsExactly("bottom", "right", "top", "left");
            assertThat(mesh.centreRule()).isEqualTo(family.defaultCentre());
            int faces = (mesh.firstSide(mesh.cells()) + mesh.boundaryFaces()) / 2;
            assertThat(mesh.nodes() - faces + mesh.cells())
                    .as("Euler's formula")
                    .isEqualTo(1);
            if (!family.isThin()) {
                assertThat(mesh.area()).isCloseTo(1, within(1e-13));
            }
        }
    }

    @Test
    void structuredCellsAreNumberedRowByRow() {
        Mesh mesh = Grids.rectangle(1, 4, -2, 0, 3, 2);
        assertThat(IntStream.range(0, 6).mapToDouble(mesh::x)).containsExactly(1.5, 2.5, 3.5, 1.5, 2.5, 3.5);
        assertThat(IntStream.range(0, 6).mapToDouble(mesh::y)).containsExactly(-1.5, -1.5, -1.5, -0.5, -0.5, -0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cartesian", "patched", "perturbed-tri-random"})
    void boundariesLieWhereTheirNamesSay(String name) {
        Mesh mesh = GridFamily.named(name).level(2);
        assertThat(mesh.boundaries().get(0).members()).allMatch(face -> mesh.y(mesh.cells() + face) == 0);
        assertThat(mesh.boundaries().get(1).members()).allMatch(face -> mesh.x(mesh.cells() + face) == 1);
        assertThat(mesh.boundaries().get(2).members()).allMatch(face -> mesh.y(mesh.cells() + face) == 1);
        assertThat(mesh.boundaries().get(3).members()).allMatch(face -> mesh.x(mesh.cells() + face) == 0);
    }

    @Test
    void patchedCellsAreHalvedTwiceAndCoarseOnesHoldTheHangingNodes() {
        Mesh mesh = GridFamily.PATCHED.level(2);
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double depth = Math.min(mesh.x(cell), mesh.y(cell));
            assertThat(mesh.area(cell)).isEqualTo(depth > 0.75 ? 1.0 / 1024 : depth > 0.5 ? 1.0 / 256 : 1.0 / 64);
        }
        assertThat(IntStream.range(0, mesh.cells()).filter(c -> mesh.firstSide(c + 1) - mesh.firstSide(c) == 5))
                .hasSize(16);
    }

    @Property(tries = 30, seed = "1")
    void perturbedNodesFillTheirRangeAndLeaveTheBoundaryAlone(
            @ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 0.49) double amplitude) {
        Mesh mesh =
                GridFamily.PERTURBED.level(3, GridOptions.DEFAULT.withSeed(seed).withAmplitude(amplitude));
        double[] moves = IntStream.range(0, mesh.nodes())
                .mapToDouble(node -> 16 * mesh.nodeX(node) - node % 17)
                .toArray();
        assertThat(Arrays.stream(moves).max().orElseThrow()).isBetween(0.8 * amplitude, amplitude);
        assertThat(Arrays.stream(moves).min().orElseThrow()).isBetween(-amplitude, -0.8 * amplitude);
        assertThat(IntStream.range(0, mesh.nodes()).filter(mesh::isBoundaryNode))
                .allMatch(node -> moves[node] == 0);
    }

    @ParameterizedTest
    @MethodSource("generated")
    void aFamilyDependsOnExactlyTheOptionsThatItSaysItUses(GridFamily family) {
        List<Double> plain = points(family.level(2));
        GridOptions options = GridOptions.DEFAULT;
        assertThat(points(family.level(2, options.withSeed(2))).equals(plain)).isEqualTo(!family.usesSeed());
        assertThat(points(family.level(2, options.withAmplitude(0.1))).equals(plain))
                .isEqualTo(!family.usesAmplitude());
        assertThat(points(family.level(2, options.withAspectRatio(10))).equals(plain))
                .isEqualTo(!family.usesAspectRatio());
    }

    @ParameterizedTest
    @ValueSource(strings = {"perturbed-tri-random", "elliptic"})
    void gridsDoNotDependOnTheNumberOfThreads(String name) {
        assertThat(pointsWithThreads(name, 1).equals(pointsWithThreads(name, 3)))
                .isTrue();
    }

    private static List<Double> pointsWithThreads(String name, int threads) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> points(GridFamily.named(name).level(7))).join();
        } finally {
            pool.shutdown();
        }
    }

    private static List<Double> points(Mesh mesh) {
        return IntStream.range(0, mesh.points())
                .boxed()
                .flatMapToDouble(point -> DoubleStream.of(mesh.x(point), mesh.y(point)))
                .boxed()
                .toList();
    }

    @Test
    void orderlyDiagonalsAllRiseAndRandomOnesHalfTheTime() {
        assertThat(risingShare(GridFamily.named("cartesian-tri-orderly").level(5)))
                .isEqualTo(1);
        assertThat(risingShare(GridFamily.named("cartesian-tri-random").level(5)))
                .isBetween(0.47, 0.53);
    }

    private static double risingShare(Mesh mesh) {
        return IntStream.range(0, mesh.cells() / 2)
                .map(quad -> mesh.x(2 * quad) > mesh.x(2 * quad + 1) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 6})
    void ellipticNodesSolveWinslowsEquations(int level) {
        Mesh mesh = GridFamily.ELLIPTIC.level(level);
        int up = (2 << level) + 1;
        double[] x = IntStream.range(0, mesh.nodes()).mapToDouble(mesh::nodeX).toArray();
        double[] y = IntStream.range(0, mesh.nodes()).mapToDouble(mesh::nodeY).toArray();
        double worst = 0;
        for (int n : IntStream.range(0, x.length)
                .filter(k -> !mesh.isBoundaryNode(k))
                .toArray()) {
            double g11 = Math.pow(x[n + 1] - x[n - 1], 2) + Math.pow(y[n + 1] - y[n - 1], 2);
            double g22 = Math.pow(x[n + up] - x[n - up], 2) + Math.pow(y[n + up] - y[n - up], 2);
            double g12 =
                    (x[n + 1] - x[n - 1]) * (x[n + up] - x[n - up]) + (y[n + 1] - y[n - 1]) * (y[n + up] - y[n - up]);
            for (double[] u : List.of(x, y)) {
                double residual = g22 * (u[n + 1] - 2 * u[n] + u[n - 1])
                        - g12 * (u[n + up + 1] - u[n + up - 1] - u[n - up + 1] + u[n - up - 1]) / 2
                        + g11 * (u[n + up] - 2 * u[n] + u[n - up]);
                worst = Math.max(worst, Math.abs(residual) / (g11 + g22));
            }
        }
        assertThat(worst).isLessThan(1e-12);
        assertThat(x[up / 4]).isCloseTo((1 - Math.sqrt(0.5)) / 2, within(1e-15));
        assertThat(y[up / 4]).isCloseTo(0.1 * Math.sin(2 * Math.PI * x[up / 4]), within(1e-15));
    }

    @Test
    void harcCellsHaveTheAspectRatioAskedFor() {
        Mesh mesh = GridFamily.HARC.level(4, GridOptions.DEFAULT.withAspectRatio(250));
        assertThat(mesh.faceLength(0, 0) / mesh.faceLength(0, 1)).isCloseTo(250, within(0.01));
        assertThat(Math.atan2(mesh.nodeX(0), mesh.nodeY(0))).isCloseTo(-0.256, within(1e-15));
    }

    @Test
    void harcoLinesAreStraightAndLeaveTheWallAtFortyFiveDegrees() {
        Mesh mesh = GridFamily.HARCO.level(2, GridOptions.DEFAULT.withAspectRatio(2));
        for (int node = 9; node < mesh.nodes(); node++) {
            int foot = node % 9;
            double heading = Math.atan2(mesh.nodeX(node) - mesh.nodeX(foot), mesh.nodeY(node) - mesh.nodeY(foot));
            assertThat(heading - Math.atan2(mesh.nodeX(foot), mesh.nodeY(foot))).isCloseTo(Math.PI / 4, within(1e-13));
        }
    }

    @Test
    void namesIgnoreCaseAndAMisspeltOneGetsAHint() {
        assertThat(GridFamily.named(" HARCO ")).isSameAs(GridFamily.HARCO);
        assertThat(GridFamily.named("refined")).isSameAs(GridFamily.PATCHED);
        assertThat(GridFamily.find("patched-tri-random")).isEmpty();
        assertThatThrownBy(() -> GridFamily.named("eliptic")).hasMessageContaining("Did you mean 'elliptic'");
    }

    @Test
    void impossibleGridsAreRefusedBeforeAnyWork() {
        GridOptions options = GridOptions.DEFAULT;
        assertThatThrownBy(() -> GridFamily.CARTESIAN.level(-1)).hasMessageContaining("no level -1");
        assertThatThrownBy(() -> GridFamily.CARTESIAN.level(32)).hasMessageContaining("no level 32");
        assertThatThrownBy(() -> GridFamily.PATCHED.level(13)).hasMessageContaining("Use a lower level");
        assertThatThrownBy(() -> options.withAmplitude(0.5)).hasMessageContaining("below 0.5");
        assertThatThrownBy(() -> options.withAmplitude(Double.NaN)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> options.withAspectRatio(0)).hasMessageContaining("1 or more");
        assertThatThrownBy(() -> GridFamily.HARC.level(5, options.withAspectRatio(1e14)))
                .hasMessageContaining("too thin");
        assertThatThrownBy(() -> GridFamily.named("perturbed-tri-random").level(3, options.withAmplitude(0.4)))
                .hasMessageContaining("inside out");
    }

    @Test
    void impossibleRectanglesAreRefused() {
        assertThatThrownBy(() -> Grids.rectangle(1, 0, 0, 1, 2, 2)).hasMessageContaining("range of x is [1, 0]");
        assertThatThrownBy(() -> Grids.rectangle(0, 1, 0, 1, 2, 0)).hasMessageContaining("one cell in y");
        assertThatThrownBy(() -> Grids.rectangle(0, 1, 0, 1, 100_000, 100_000)).hasMessageContaining("fewer cells");
        assertThatThrownBy(() -> Grids.rectangle(1e15, 1e15 + 1, 0, 1, 8, 8)).hasMessageContaining("too small");
    }
}
