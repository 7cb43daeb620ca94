package org.fvgrad.fvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fvgrad.fvm.Cases.grid;
import static org.fvgrad.fvm.Cases.solver;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fvgrad.fvm.internal.flux.Discretisation;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegionsTest {
    private static EquationBuilder across(Mesh mesh, double left, double right) {
        return Equation.on(mesh)
                .boundary("left", BoundaryCondition.value(left))
                .boundary("right", BoundaryCondition.value(right))
                .otherBoundaries(BoundaryCondition.fluxIn(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"AUTO", "LS(2)", "GG", "LSX(2)"})
    void aFilmOneCellThickHasItsResistanceInsideOrAlongAWall(String name) {
        Mesh mesh = Grids.rectangle(0, 1, 0, 1, 20, 5);
        for (double start : new double[] {0, 0.5}) {
            Equation equation = across(mesh, 1, 0)
                    .region(cell -> mesh.x(cell) > start && mesh.x(cell) < start + 0.05, Diffusivity.isotropic(1e-3))
                    .build();
            double flux = 1 / 50.95;
            GradientScheme scheme = GradientScheme.parse(name);
            Solution solution = Solver.with(scheme).solve(equation);
            assertThat(solution.at(start + 0.01, 0.5)).isCloseTo(1 - flux * (start + 10), within(1e-9));
            assertThat(solution.flux("right")).isCloseTo(flux, within(1e-10));
        }
    }

    @Test
    void aSchemeWithoutBoundaryFacesStillKnowsTheFacesOfAFilm() {
        Mesh mesh = Grids.rectangle(0, 1, 0, 1, 20, 5);
        Equation equation = across(mesh, 1, 0)
                .region(cell -> mesh.x(cell) > 0.5 && mesh.x(cell) < 0.55, Diffusivity.isotropic(1e-3))
                .build();
        assertThat(Solver.with(GradientScheme.leastSquares(2).withoutBoundaryFaces())
                        .solve(equation)
                        .at(0.51, 0.5))
                .isCloseTo(1 - 10.5 / 50.95, within(1e-9));
    }

    @Test
    void aSmallFluxIsRightInAGoodConductorAtAHighLevel() {
        Mesh mesh = grid("cartesian", 4);
        Solution solution = solver("AUTO")
                .solve(across(mesh, 301, 300)
                        .region(cell -> Math.abs(mesh.x(cell) - 0.5) < 0.25, Diffusivity.isotropic(1e-11))
                        .build());
        assertThat(solution.flux("left")).isCloseTo(-2e-11, withinPercentage(1e-4));
        assertThat(solution.flux("right")).isCloseTo(2e-11, withinPercentage(1e-4));
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void aHeatedConductorInsideAnInsulatorGivesOffWhatItMakes() {
        Mesh mesh = grid("cartesian-tri-random", 3);
        Solution solution = solver("AUTO")
                .solve(across(mesh, 0, 0)
                        .diffusivity(1e-9)
                        .region(cell -> Math.abs(mesh.x(cell) - 0.5) < 0.25, Diffusivity.isotropic(400))
                        .source((x, y) -> Math.abs(x - 0.5) < 0.25 ? 1e-3 : 0)
                        .build());
        assertThat(solution.at(0.5, 0.5)).isCloseTo(62500, withinPercentage(1e-4));
        assertThat(solution.flux("top")).isZero();
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void aHeldBandHasItsValueUpToItsEdgeAndSuppliesWhatLeaves() {
        Mesh mesh = grid("cartesian-tri-random", 2);
        int[] band = IntStream.range(0, mesh.cells())
                .filter(cell -> Math.abs(mesh.x(cell) - 0.5) < 0.25)
                .toArray();
        for (SolverMethod method : SolverMethod.values()) {
            Solution solution = solver("LSX(2)")
                    .method(method)
                    .solve(across(mesh, 0, 0).held(band, (x, y) -> 1).build());
            assertThat(solution.at(0.125, 0.3)).isCloseTo(0.5, within(1e-9));
            assertThat(solution.at(0.75, 0.3)).isCloseTo(1, within(1e-12));
            assertThat(solution.flux("left")).isCloseTo(4, within(1e-8));
            assertThat(solution.heldSupply()).isCloseTo(8, within(1e-8));
            assertThat(solution.imbalance()).isCloseTo(0, within(1e-8));
        }
    }

    @Test
    void aPenaltyInThePlaceOfAHeldValueShowsNoFalseImbalance() {
        ScalarFunction penalty = (x, y) -> Math.abs(x - 0.5) < 0.1 ? 1e20 : 0;
        Solution solution = solver("AUTO")
                .solve(across(Grids.rectangle(0, 1, 0, 1, 50, 4), 0, 0)
                        .reaction(penalty)
                        .source((x, y) -> 0.3 * penalty.at(x, y))
                        .build());
        assertThat(solution.imbalance()).isCloseTo(0, within(1e-8));
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void cellsThatDoNotConductInsulateTheRestAndAreNamed() {
        Mesh mesh = grid("cartesian", 3);
        for (EquationBuilder builder : List.of(
                across(mesh, 1, 0).region(cell -> mesh.y(cell) > 0.5, Diffusivity.isotropic(0)),
                across(mesh, 1, 0).diffusivity(Diffusivity.isotropic((x, y) -> y < 0.5 ? 1 : 0)))) {
            Solution solution = solver("AUTO").solve(builder.build());
            assertThat(Cases.maxError(solution, (x, y) -> 1 - x)).isLessThan(1e-9);
            assertThat(solution.flux("right")).isCloseTo(0.5, within(1e-9));
            assertThat(solution.warnings()).singleElement().asString().contains("diffusivity is 0", "128 cell");
        }
    }

    @Test
    void aDiffusivityOfZeroIsNamedWhereItLeavesTheAnswerOpen() {
        Mesh mesh = grid("cartesian", 2);
        Flow stream = Flow.velocity((x, y) -> 1, (x, y) -> 0);
        assertThatThrownBy(() -> Equation.on(mesh)
                        .diffusivity(0)
                        .flow(stream)
                        .boundary("right", BoundaryCondition.value(1))
                        .otherBoundaries(BoundaryCondition.fluxIn(0))
                        .build())
                .hasMessageContainingAll("flow enters", "diffusivity is 0");
        assertThatThrownBy(() -> across(mesh, 1, 0)
                        .region(cell -> Math.abs(Math.abs(mesh.x(cell) - 0.5) - 0.3) < 0.05, Diffusivity.isotropic(0))
                        .build())
                .hasMessageContaining("diffusivity of 0 cuts");
        assertThatThrownBy(() -> across(mesh, 1, 0)
                        .source((x, y) -> 1)
                        .region(cell -> mesh.y(cell) > 0.5, Diffusivity.isotropic(0))
                        .build())
                .hasMessageContainingAll("source", "diffusivity is 0");
    }

    @Test
    void theAssembledMatrixIsTheOperatorWithEveryKindOfFace() {
        Mesh mesh = grid("perturbed-tri-random", 1);
        Equation equation = Equation.on(mesh)
                .diffusivity(0.01)
                .flow(Flow.velocity((x, y) -> 1 + x, (x, y) -> 0.6))
                .region(cell -> mesh.x(cell) > 0.5, Diffusivity.isotropic(0.02))
                .held(new int[] {9}, (x, y) -> x)
                .boundary("left", BoundaryCondition.totalFluxIn(1))
                .boundary("top", BoundaryCondition.transfer(2, 1))
                .contact(new int[] {mesh.firstSide(20), mesh.firstSide(20) + 1}, ScalarFunction.constant(3))
                .otherBoundaries(BoundaryCondition.value(0))
                .build();
        Discretisation operator = new Discretisation(
                equation.linear.medium, equation.linear.twoPoint(Outflow.WEAK), solver("LS(2)"), null);
        double[] phi = new Random(1).doubles(operator.numRows()).toArray();
        double[] applied = new double[phi.length];
        double[] assembled = new double[phi.length];
        operator.apply(phi, applied);
        operator.entries(row -> true).listTo((row, column, value) -> assembled[row] += value * phi[column]);
        assertThat(assembled).containsExactly(applied, within(1e-13));
    }
}
