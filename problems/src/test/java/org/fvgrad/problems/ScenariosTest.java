package org.fvgrad.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.Solver;
import org.fvgrad.gradients.DegenerateStencilException;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.internal.formula.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems on which finite-volume programs commonly go wrong, each with its right answer. */
class ScenariosTest {
    private static final String INSULATED = "default-boundary.flux-in = 0\n";
    private static final String ZERO_TO_ONE = INSULATED + "boundary.left.value = 0\nboundary.right.value = 1\n";
    private static final Mesh TRIANGLES =
            GridFamily.named("perturbed-tri-random").level(3);
    private static final List<GradientScheme> SCHEMES = Stream.concat(
                    GradientScheme.parseList("LS(2),TG(1),LSX(2)").stream(), Stream.of(GradientScheme.defaultScheme()))
            .distinct()
            .toList();

    @Test
    void aLinearSolutionIsExactWithNormalGradientsOnTriangles() {
        Problem problem = CaseFile.parse("linear", """
                equation.exact = "1 + 2*x - 3*y"
                boundary.right.normal-gradient = 2
                boundary.top.normal-gradient = -3
                """);
        for (GradientScheme scheme : SCHEMES) {
            Solved solved = Solved.of(problem, TRIANGLES, Solver.with(scheme));
            assertThat(solved.largestError()).isLessThan(1e-9);
            assertThat(solved.largestGradientError()).isLessThan(1e-8);
        }
    }

    @Test
    void twoTrianglesAndAStripHaveAGradientOnlyThroughTheirBoundaryFaces() {
        Mesh square = Mesh.builder(
                        new double[] {0, 1, 1, 0}, new double[] {0, 0, 1, 1}, new int[][] {{0, 1, 2}, {0, 2, 3}})
                .build();
        for (Mesh mesh : List.of(square, Grids.rectangle(0, 1, 0, 1, 6, 1))) {
            for (GradientScheme scheme : SCHEMES) {
                assertThat(gradientError(scheme, mesh)).isLessThan(1e-13);
                assertThatThrownBy(() -> gradientError(scheme.withoutBoundaryFaces(), mesh))
                        .isInstanceOf(DegenerateStencilException.class)
                        .hasMessageContaining("cell 0");
            }
        }
    }

    private static double gradientError(GradientScheme scheme, Mesh mesh) {
        FieldSample linear = Fields.LINEAR.on(mesh);
        VectorField gradient = scheme.on(mesh).apply(linear.values());
        return Solved.largestDifference(gradient, linear.gradient());
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e4, 2e7})
    void thinCellsAreNotSingular(double aspectRatio) {
        Mesh slanted = TestMeshes.mapped(
                GridFamily.PERTURBED.level(2),
                (x, y) -> 0.8 * x - 0.6 * y / aspectRatio,
                (x, y) -> 0.6 * x + 0.8 * y / aspectRatio);
        assertGradientIsExactToRoundOff(slanted);
    }

    @ParameterizedTest
    @ValueSource(strings = {"su2_flatplate_137x97.su2", "su2_rae2822_turb.su2", "tmr_n0012_113-33.p2dfmt"})
    void theThinCellsOfPublicMeshesAreNotSingular(String name) {
        assertGradientIsExactToRoundOff(TestMeshes.published(name));
    }

    /** The values are rounded, and a gradient divides their differences by the thickness of the cell. */
    private static void assertGradientIsExactToRoundOff(Mesh mesh) {
        double[] values = Fields.LINEAR.on(mesh).values();
        for (GradientScheme scheme : SCHEMES) {
            VectorField gradient = scheme.on(mesh).apply(values);
            double worst = 0;
            for (int cell = 0; cell < mesh.cells(); cell++) {
                double perimeter = 0;
                for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                    perimeter += mesh.faceLength(cell, side);
                }
                double rounding = Math.ulp(1 + 3 * (Math.abs(mesh.x(cell)) + Math.abs(mesh.y(cell)) + perimeter));
                double error = Math.hypot(gradient.x(cell) - 2, gradient.y(cell) + 3);
                worst = Math.max(worst, error / (rounding * perimeter / mesh.area(cell)));
            }
            assertThat(worst).as("%s, in units of round-off", scheme).isLessThan(100);
        }
    }

    @Test
    void aLinearSolutionIsExactOnAZigzagMesh() {
        Mesh zigzag = TestMeshes.mapped(
                GridFamily.CARTESIAN.level(3), (x, y) -> x, (x, y) -> y + 6 * Math.abs(2 * x % 1 - 0.5));
        assertLinearSolutionIsExact(zigzag);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fvca5_mesh4_1_1.typ2", "fvca5_mesh4_1_3.typ2", "tmr_n0012_113-33.p2dfmt"})
    void aLinearSolutionIsExactOnKershawsMeshesAndACGrid(String name) {
        assertLinearSolutionIsExact(TestMeshes.published(name));
    }

    private static void assertLinearSolutionIsExact(Mesh mesh) {
        double spread = Arrays.stream(Fields.LINEAR.on(mesh).values())
                .map(Math::abs)
                .max()
                .orElseThrow();
        assertThat(Solved.of(Problems.LINEAR, mesh, Solved.DEFAULT).largestError())
                .isLessThan(1e-9 * spread);
    }

    @Test
    void anInsulatedProblemHasZeroMeanAndNoSpike() {
        String text = INSULATED + "equation.source = '2*pi^2*cos(pi*x)*cos(pi*y)'";
        Formula exact = Formula.parse("cos(pi*x)*cos(pi*y)");
        Solved coarse = Solved.of(text, GridFamily.CARTESIAN.level(4));
        Solved fine = Solved.of(text, GridFamily.CARTESIAN.level(5));
        assertThat(coarse.largestError(exact) / fine.largestError(exact)).isBetween(Math.pow(2, 1.7), Math.pow(2, 2.3));
        assertThat(Arrays.stream(fine.solution().values(), 0, fine.mesh().cells())
                        .average())
                .hasValueCloseTo(0.0, within(1e-12));
        assertThat(Solved.of(text, TRIANGLES).largestError(exact)).isLessThan(0.02);
    }

    @Test
    void aFluxWithNoWayOutIsRefusedWithItsImbalance() {
        assertThatThrownBy(() -> Solved.of(INSULATED + "boundary.left.flux-in = 1", TRIANGLES))
                .isInstanceOf(InputException.class)
                .hasMessageFindingMatch("imbalance[^0-9]*1(?![0-9]|\\.[0-9])");
    }

    @ParameterizedTest
    @CsvSource({"10, 33.333333333333, 133.333333333333", "1e12, 20, 160", "0, 100, 0"})
    void aTransferBoundaryIsRightAtAnyCoefficientAndOnEitherSide(String transfer, double value, double flux) {
        for (int cooledAt = 0; cooledAt <= 1; cooledAt++) {
            String cooled = cooledAt == 1 ? "right" : "left";
            Solved solved = Solved.of(
                    INSULATED + "equation.diffusivity = 2\nboundary." + (cooledAt == 1 ? "left" : "right")
                            + ".value = 100\n[boundary." + cooled + "]\nambient = 20\ntransfer = " + transfer,
                    TRIANGLES);
            assertThat(solved.solution().at(cooledAt, 0.3)).isCloseTo(value, within(1e-7));
            assertThat(solved.flux(cooled)).isCloseTo(flux, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"flux-in, 2", "normal-gradient, 10"})
    void aFluxIsNotAGradient(String key, double slope) {
        String text = INSULATED + "equation.diffusivity = 5\nboundary.left.value = 0\nboundary.right." + key + " = 10";
        assertThat(Solved.of(text, TRIANGLES).largestError((x, y) -> slope * x)).isLessThan(1e-8);
    }

    @Test
    void aJumpInDiffusivityIsExactOnUnequalAndSkewedCells() {
        Mesh unequal = TestMeshes.mapped(
                GridFamily.CARTESIAN.level(2),
                (x, y) -> x <= 0.5 ? 2 * x * x : 0.5 + 2 * (x - 0.5) * (x - 0.5),
                (x, y) -> y * y);
        Mesh fitted = TestMeshes.mapped(TRIANGLES, (x, y) -> Math.abs(x - 0.5) < 0.02 ? 0.5 : x, (x, y) -> y);
        for (Mesh mesh : List.of(unequal, fitted)) {
            Solved solved = Solved.of(
                    ZERO_TO_ONE + "equation.diffusivity = 1\n[region.insert]\nwhere = 'x > 0.5'\ndiffusivity = 1000",
                    mesh);
            assertThat(solved.flux("left")).isCloseTo(2000.0 / 1001, within(1e-8));
            assertThat(solved.flux("right")).isCloseTo(-2000.0 / 1001, within(1e-6));
            assertThat(solved.solution().at(0.5, 0.4)).isCloseTo(1000.0 / 1001, within(1e-9));
        }
    }

    @Test
    void aMeshFarFromTheOriginGivesTheSameAnswer() {
        String text = ZERO_TO_ONE + "equation.source = 5";
        Mesh far = TestMeshes.mapped(TRIANGLES, (x, y) -> x + 6e6, (x, y) -> y + 2e6);
        assertThat(far.area()).isCloseTo(1, within(1e-8));
        assertThat(Solved.of(text, far).solution().values())
                .containsExactly(Solved.of(text, TRIANGLES).solution().values(), within(1e-7));
    }

    @Test
    void tinyScalesTakeAsManyIterations() {
        double side = 25e-9;
        Mesh mesh = GridFamily.PERTURBED.level(4);
        Solved tiny = Solved.of(
                ZERO_TO_ONE + "equation.diffusivity = 1e-20",
                TestMeshes.mapped(mesh, (x, y) -> x * side, (x, y) -> y * side));
        assertThat(tiny.largestError((x, y) -> x / side)).isLessThan(1e-9);
        assertThat(tiny.solution().iterations())
                .isEqualTo(Solved.of(ZERO_TO_ONE, mesh).solution().iterations());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void aWeakTransferStillSetsTheLevel(int level) {
        String text = "equation.diffusivity = 400\n[default-boundary]\ntransfer = 1e-3\nambient = 300";
        assertThat(Solved.of(text, GridFamily.PERTURBED.level(level)).largestError((x, y) -> 300))
                .isLessThan(1e-8);
    }

    @Test
    void upwindStaysWithinItsBoundsAtAHighPecletNumber() {
        String text = INSULATED + "equation = {diffusivity = 0.1, velocity = [2.5, 0]}\nboundary.left.value = 1\n";
        Mesh strip = Grids.rectangle(0, 1, 0, 1, 5, 1);
        Solver upwind = Solved.DEFAULT.convection(ConvectionScheme.UPWIND).diffusion(DiffusionScheme.TWO_POINT);
        Solved held = Solved.of(CaseFile.parse("held", text + "boundary.right.value = 0"), strip, upwind);
        assertThat(Arrays.stream(held.solution().values())).allMatch(phi -> phi >= 0 && phi <= 1);
        // The solution of the five tridiagonal equations, to four places. They impose the outlet's value strongly.
        assertThat(Arrays.copyOf(
                        upwind.outflow(Outflow.STRONG)
                                .solve(held.posed().equation())
                                .values(),
                        5))
                .containsExactly(new double[] {0.9998, 0.9987, 0.9921, 0.9524, 0.7143}, within(1e-4));
        Solved free = Solved.of(CaseFile.parse("free", text + "boundary.right.normal-gradient = 0"), strip, upwind);
        assertThat(free.largestError((x, y) -> 1)).isLessThan(1e-10);
    }

    @Test
    void aBoundaryThatTheMeshLacksIsMetWithItsNames() {
        assertThatThrownBy(() -> Solved.of(INSULATED + "[boundary.inlet]\nvalue = 1", TRIANGLES))
                .hasMessageContainingAll("case.toml, line 2", "'inlet'", "bottom, right, top, left");
    }
}
