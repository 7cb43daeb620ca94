package org.fvgrad.gradients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.junit.jupiter.api.Test;

/** The schemes that are neither the paper's own nor AUTO. */
class OtherSchemesTest {
    private static final Mesh PERTURBED = GridFamily.PERTURBED.level(3);
    private static final Mesh TRIANGLES =
            GridFamily.named("perturbed-tri-random").level(3);

    private static GradientOperator on(String scheme, Mesh mesh) {
        return GradientScheme.parse(scheme).on(mesh);
    }

    @Test
    void openFoamsSchemesGiveItsOwnValues() throws IOException {
        Path folder = Path.of("../../shared/reference/openfoam");
        assumeTrue(Files.isDirectory(folder), "OpenFOAM's reference values are not here");
        for (String name : List.of("quad16", "tri16")) {
            Mesh mesh = MeshFiles.read(folder.resolve(name + ".msh"));
            for (String scheme : List.of("GaussLinear", "leastSquares", "pointCellsLeastSquares")) {
                VectorField g = on(scheme, mesh).apply(mesh.sample(Errors.TANH));
                List<String> lines = Files.readAllLines(folder.resolve(name + "_" + scheme + ".csv"));
                assertThat(lines).hasSize(mesh.cells() + 1);
                for (int cell = 0; cell < mesh.cells(); cell++) {
                    String[] columns = lines.get(cell + 1).split(",", -1);
                    assertThat(g.x(cell)).isCloseTo(Double.parseDouble(columns[2]), within(1e-12));
                    assertThat(g.y(cell)).isCloseTo(Double.parseDouble(columns[3]), within(1e-12));
                }
            }
        }
    }

    @Test
    void openFoamsLeastSquaresIsInconsistentInSkewedBoundaryCellsOnly() {
        VectorField g = on("leastSquares", PERTURBED).apply(PERTURBED.sample(Errors.LINEAR));
        IntStream.range(0, PERTURBED.cells())
                .filter(cell -> !PERTURBED.isBoundaryCell(cell))
                .forEach(cell -> assertThat(g.x(cell)).isCloseTo(2, within(1e-12)));
        assertThat(Errors.linear(on("leastSquares", PERTURBED))).isGreaterThan(0.1);
    }

    @Test
    void gaussLinearIsGreenGaussWithoutSkewnessAndCanBeTypedWithoutABlank() {
        assertThat(Errors.between("gauss-linear", "GG", GridFamily.CARTESIAN.level(2)))
                .isLessThan(1e-14);
        assertThat(GradientScheme.parse("gausslinear").name()).isEqualTo("Gauss linear");
    }

    @Test
    void iteratedGreenGaussLeadsFromGreenGaussToTheSelfCorrectedGradient() {
        assertThat(Errors.between("IGG(0)", "GG", PERTURBED)).isZero();
        assertThat(Errors.between("IGG(2)", "QG", PERTURBED))
                .isBetween(1e-4, Errors.between("IGG(1)", "QG", PERTURBED));
        assertThat(Errors.between("IGG(60)", "QG", PERTURBED)).isLessThan(1e-13);
        assertThatThrownBy(() -> GradientScheme.parse("IGG(1.5)"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("whole number");
    }

    @Test
    void nodeBasedGreenGaussIsSobelsOperatorAmongSquares() {
        // A node is the mean of four cells, so a face is (1, 2, 1)/8 of each of the two columns beside it.
        Mesh mesh = Grids.rectangle(0, 3, 0, 3, 3, 3);
        double[] values = new double[mesh.points()];
        System.arraycopy(new double[] {1, 2, 4, 8, 16, 32, 64, 128, 256}, 0, values, 0, 9);
        VectorField g = on("NGG", mesh).apply(values);
        assertThat(g.x(4)).isCloseTo((4 - 1 + 2 * (32 - 8) + 256 - 64) / 8.0, within(1e-12));
        assertThat(g.y(4)).isCloseTo((64 - 1 + 2 * (128 - 2) + 256 - 4) / 8.0, within(1e-12));
    }

    @Test
    void nodeBasedGreenGaussFitsAPlaneAtABoundaryNode() {
        // φ is 1 in the right square and 0 elsewhere. A node between the squares has two cells at (±1/2, 1/2) and two
        // faces at (±1/2, 0), whose plane is 0 there; so the left square sees nothing. With 1 on the lower right
        // boundary face instead, that plane is 1/2 at the lower node, and the shared face has 1/4.
        Mesh mesh = Grids.rectangle(0, 2, 0, 1, 2, 1);
        GradientOperator operator = on("NGG", mesh);
        assertThat(operator.apply(mesh.sample((x, y) -> x == 1.5 && y == 0.5 ? 1 : 0))
                        .x(0))
                .isCloseTo(0, within(1e-14));
        assertThat(operator.apply(mesh.sample((x, y) -> x == 1.5 && y == 0 ? 1 : 0))
                        .x(0))
                .isCloseTo(0.25, within(1e-14));
    }

    @Test
    void nodeBasedGreenGaussIsExactWhereANodeHasOnlyTwoCells() {
        double[] x = {0, 1, 2, 2, 1, 0, 1.2};
        double[] y = {0, 0, 0, 1, 1, 1, 0.3};
        Mesh mesh = Mesh.builder(x, y, new int[][] {{0, 1, 6, 4, 5}, {1, 2, 3, 4, 6}})
                .build();
        assertThat(Errors.linear(on("NGG", mesh))).isLessThan(1e-13);
    }

    @Test
    void theConsistentOnesAreExactForALinearField() {
        for (String scheme : List.of("LSH(2)", "LSH(3)", "LS(3,2)", "LS(3,0.5)", "NGG")) {
            for (Mesh mesh : List.of(PERTURBED, TRIANGLES, GridFamily.PATCHED.level(2), GridFamily.HARCO.level(3))) {
                assertThat(Errors.linear(on(scheme, mesh))).as(scheme).isLessThan(1e-9);
            }
        }
    }

    @Test
    void theHybridStencilIsExtendedOnTrianglesAndCompactOnSmoothQuadrilaterals() {
        for (String grid : List.of("cartesian-tri-orderly", "perturbed-tri-random", "harco-tri-orderly")) {
            assertThat(Errors.between("LSH(3)", "LSX(3)", GridFamily.named(grid).level(3)))
                    .isZero();
        }
        for (String grid : List.of("cartesian", "elliptic", "harc", "harco")) {
            assertThat(Errors.between("LSH(3)", "LS(3)", GridFamily.named(grid).level(3)))
                    .as(grid)
                    .isZero();
        }
    }

    @Test
    void twoEqualExponentsAreOne() {
        for (Mesh mesh : List.of(TRIANGLES, GridFamily.HARCO.level(3))) {
            assertThat(Errors.between("LS(3,3)", "LS(3)", mesh)).isZero();
            assertThat(Errors.between("LS(1.5,1.5)", "LS(1.5)", mesh)).isZero();
        }
    }

    @Test
    void aSmallerExponentAlongThinCellsRemovesTheInstability() {
        Mesh mesh = GridFamily.HARC.level(6);
        double accurate = Errors.radial(GradientScheme.parse("LS(3)"), mesh);
        Mesh rough = mesh.withCentres(CentreRule.GAUSS);
        assertThat(Errors.radial(GradientScheme.parse("LS(5)"), rough)).isGreaterThan(100 * accurate);
        assertThat(Errors.radial(GradientScheme.parse("LS(5,2)"), rough)).isLessThan(3 * accurate);
        assertThat(Errors.radial(GradientScheme.parse("LS(3,2)"), rough)).isLessThan(1.1 * accurate);
    }
}
