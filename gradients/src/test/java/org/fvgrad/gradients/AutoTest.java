package org.fvgrad.gradients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.junit.jupiter.api.Test;

class AutoTest {
    private static final GradientScheme AUTO = GradientScheme.parse("auto");
    private static final String[] GRIDS = {
        "cartesian",
        "cartesian-tri-orderly",
        "patched",
        "perturbed",
        "perturbed-tri-random",
        "elliptic-tri-random",
        "harc",
        "harco",
        "harc-tri-orderly",
        "harco-tri-random"
    };

    private static Mesh grid(int index, int level, double aspectRatio) {
        return GridFamily.named(GRIDS[index]).level(level, GridOptions.DEFAULT.withAspectRatio(aspectRatio));
    }

    @Property(tries = 100, seed = "1")
    void itIsExactForALinearFieldWithOrWithoutBoundaryFacesAndZones(
            @ForAll @IntRange(max = 9) int grid,
            @ForAll @DoubleRange(min = 0.5, max = 4) double decades,
            @ForAll boolean omit,
            @ForAll @IntRange(min = 1, max = 3) int zones) {
        Mesh mesh = grid(grid, 2, Math.pow(10, decades));
        int[] labels = new Random(grid).ints(mesh.cells(), 0, zones).toArray();
        assertThat(Errors.linear((omit ? AUTO.withoutBoundaryFaces() : AUTO).on(mesh, labels)))
                .isLessThan(1e-7);
    }

    @Property(tries = 100, seed = "2")
    void itTurnsAndScalesWithTheMeshInAnyNumbering(
            @ForAll @IntRange(max = 9) int grid,
            @ForAll @DoubleRange(min = 0.5, max = 3) double decades,
            @ForAll @DoubleRange(max = 6.28) double angle,
            @ForAll @IntRange(min = -9, max = 9) int magnitude) {
        Mesh mesh = grid(grid, 2, Math.pow(10, decades));
        double scale = Math.pow(10, magnitude);
        double c = Math.cos(angle);
        double s = Math.sin(angle);
        Mesh moved = renumbered(mesh, (x, y) -> scale * (c * x - s * y + 3), (x, y) -> scale * (s * x + c * y - 5));
        // A rough field shows any change of a coefficient.
        double[] values = new Random(grid).doubles(mesh.points()).toArray();
        Arrays.fill(values, mesh.cells(), mesh.points(), 0.5);
        double[] reversed = values.clone();
        IntStream.range(0, mesh.cells()).forEach(cell -> reversed[mesh.cells() - 1 - cell] = values[cell]);
        VectorField g = AUTO.on(mesh).apply(values);
        VectorField turned = AUTO.on(moved).apply(reversed);
        for (int cell = 0; cell < mesh.cells(); cell++) {
            int same = mesh.cells() - 1 - cell;
            double tolerance = 1e-6 * (Math.hypot(g.x(cell), g.y(cell)) + 1 / mesh.spacing());
            assertThat(scale * turned.x(same)).isCloseTo(c * g.x(cell) - s * g.y(cell), within(tolerance));
            assertThat(scale * turned.y(same)).isCloseTo(s * g.x(cell) + c * g.y(cell), within(tolerance));
        }
    }

    @Test
    void itIsSecondOrderOnRandomGridsWhereLeastSquaresIsFirstOrder() {
        for (String name : new String[] {"perturbed", "perturbed-tri-random"}) {
            assertThat(order(AUTO, GridFamily.named(name))).isGreaterThan(1.9);
            assertThat(order(GradientScheme.parse("LSXB(2)"), GridFamily.named(name)))
                    .isLessThan(1.3);
        }
    }

    @Test
    void itIsSecondOrderOnThinCurvedTrianglesWithRandomDiagonals() {
        GridFamily family = GridFamily.named("harco-tri-random");
        assertThat(Errors.radial(AUTO, family.level(6))).isLessThan(Errors.radial(AUTO, family.level(5)) / 3.5);
    }

    @Test
    void itIsSecondOrderOnThinQuadrilateralsThatAreMovedAtRandom() {
        GridFamily family = GridFamily.named("harc-perturbed");
        assertThat(Errors.radial(AUTO, family.level(6))).isLessThan(Errors.radial(AUTO, family.level(5)) / 3.5);
    }

    @Test
    void roundOffInTheCentresOfThinCellsDoesNotUpsetIt() {
        Mesh mesh = GridFamily.HARCO.level(6);
        assertThat(Errors.radial(AUTO, mesh.withCentres(CentreRule.GAUSS))).isLessThan(1.1 * Errors.radial(AUTO, mesh));
    }

    @Test
    void itsStencilIsThatOfLsxbUpTo28Points() {
        for (String family : new String[] {"perturbed-tri-random", "perturbed-3d", "perturbed-3d-tet"}) {
            Mesh mesh = GridFamily.named(family).level(1);
            GradientOperator auto = AUTO.on(mesh);
            GradientOperator lsxb = GradientScheme.parse("LSXB(2)").on(mesh);
            for (int cell = 0; cell < mesh.cells(); cell++) {
                assertThat(auto.stencilSize(cell))
                        .isBetween(Math.min(24, lsxb.stencilSize(cell)), Math.min(28, lsxb.stencilSize(cell)));
            }
        }
    }

    @Test
    void itBacksOffToAPlaneWhereTheStencilGivesNoQuadratic() {
        Mesh triangle = Mesh.builder(new double[] {0, 1, 0.2}, new double[] {0, 0, 1}, new int[][] {{0, 1, 2}})
                .build();
        assertThat(Errors.between("AUTO", "LSXB(0)", triangle)).isLessThan(1e-5);
    }

    @Test
    void tinyStencilsAreExactAndAreRefusedWithoutTheirBoundaryFaces() {
        Mesh twoTriangles = Mesh.builder(
                        new double[] {0, 1, 1, 0}, new double[] {0, 0, 1, 1}, new int[][] {{0, 1, 2}, {0, 2, 3}})
                .build();
        for (Mesh mesh :
                new Mesh[] {twoTriangles, Grids.rectangle(0, 1, 0, 1, 50, 1), Grids.rectangle(0, 1, 0, 1e-3, 5, 1)}) {
            assertThat(Errors.linear(AUTO.on(mesh))).isLessThan(1e-11);
            assertThatThrownBy(() -> AUTO.withoutBoundaryFaces().on(mesh))
                    .isInstanceOf(DegenerateStencilException.class)
                    .hasMessageContaining("cell 0");
        }
    }

    private static double order(GradientScheme scheme, GridFamily family) {
        ScalarFunction wave = (x, y) -> Math.sin(x + 2 * y);
        ScalarFunction slope = (x, y) -> Math.cos(x + 2 * y);
        double[] errors = IntStream.of(5, 6)
                .mapToDouble(level -> Errors.of(
                                scheme.on(family.level(level)), wave, slope, (x, y) -> 2 * slope.at(x, y))
                        .getAverage())
                .toArray();
        return Math.log(errors[0] / errors[1]) / Math.log(2);
    }

    /** The mesh with its nodes moved, its cells in reverse order, and each cell starting at its next vertex. */
    private static Mesh renumbered(Mesh mesh, ScalarFunction newX, ScalarFunction newY) {
        double[] x = new double[mesh.nodes()];
        double[] y = new double[mesh.nodes()];
        Arrays.setAll(x, node -> newX.at(mesh.nodeX(node), mesh.nodeY(node)));
        Arrays.setAll(y, node -> newY.at(mesh.nodeX(node), mesh.nodeY(node)));
        int[][] cells = IntStream.range(0, mesh.cells())
                .map(index -> mesh.cells() - 1 - index)
                .mapToObj(cell -> IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                        .map(side -> mesh.endNode(cell, side))
                        .toArray())
                .toArray(int[][]::new);
        return Mesh.builder(x, y, cells).centres(mesh.centreRule()).build();
    }
}
