package org.fvgrad.fvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fvgrad.fvm.Cases.grid;
import static org.fvgrad.fvm.Cases.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.SymmetryAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Periodic pairs, axes and contacts. */
class JointsTest {
    @ParameterizedTest
    @ValueSource(strings = {"AUTO", "LS(2)", "LSXB(2)", "GG"})
    void aPeriodicSquareHasNoSeamSoMovingTheDataMovesTheSolution(String scheme) {
        Mesh mesh = grid("cartesian-tri-orderly", 2);
        for (Limiter limiter : List.of(Limiter.NONE, Limiter.BARTH_JESPERSEN)) {
            DoubleFunction<Solution> moved = shift -> solver(scheme)
                    .limiter(limiter)
                    .solve(Equation.on(mesh)
                            .periodic("left", "right")
                            .periodic("top", "bottom")
                            .diffusivity(0.05)
                            .flow(Cases.OBLIQUE)
                            .reaction((x, y) -> 1)
                            .source((x, y) ->
                                    Math.exp(Math.sin(2 * Math.PI * (x - shift)) * Math.cos(2 * Math.PI * (y - shift))))
                            .build());
            Solution plain = moved.apply(0);
            Solution other = moved.apply(0.375);
            for (int cell = 0; cell < mesh.cells(); cell++) {
                assertThat(other.at((mesh.x(cell) + 0.375) % 1, (mesh.y(cell) + 0.375) % 1))
                        .isCloseTo(plain.values()[cell], within(1e-8));
            }
            assertThat(plain.flux("left")).isNegative().isEqualTo(-plain.flux("right"), within(1e-12));
            assertThat(plain.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"AUTO", "TG(1)"})
    void aQuarterThatIsTurnedOntoItselfHasTheAnswerOfTheWhole(String scheme) {
        for (boolean solid : new boolean[] {false, true}) {
            IntFunction<Mesh> from = start -> solid
                    ? Grids.box(start, 1, start, 1, 0, 1, 4 - 4 * start, 4 - 4 * start, 3)
                    : Grids.rectangle(start, 1, start, 1, 4 - 4 * start, 4 - 4 * start);
            SpatialFunction pinwheel = (x, y, z) -> x * y * (x * x - y * y) + x * x * y * y + z;
            Flow swirl = solid
                    ? Flow.velocity((x, y, z) -> -y, (x, y, z) -> x, (x, y, z) -> 0.2)
                    : Flow.velocity((x, y) -> -y, (x, y) -> x);
            UnaryOperator<EquationBuilder> posed = builder -> builder.flow(swirl)
                    .diffusivity(0.3)
                    .source(pinwheel)
                    .otherBoundaries(BoundaryCondition.value(pinwheel));
            Solution whole = solver(scheme)
                    .solve(posed.apply(Equation.on(from.apply(-1))).build());
            Mesh mesh = from.apply(0);
            double[] quarter = solver(scheme)
                    .solve(posed.apply(Equation.on(mesh).periodic("left", "bottom"))
                            .build())
                    .values();
            for (int cell = 0; cell < mesh.cells(); cell++) {
                assertThat(
                                solid
                                        ? whole.at(mesh.x(cell), mesh.y(cell), mesh.z(cell))
                                        : whole.at(mesh.x(cell), mesh.y(cell)))
                        .isCloseTo(quarter[cell], within(1e-9));
            }
        }
    }

    @Test
    void aPairMayBeOneCellApartOrLieBetweenTwoMaterials() {
        // One row, periodic both ways. The halves make and use 1/2, so a quarter crosses each of their faces.
        Mesh mesh = Grids.rectangle(0, 1, 0, 0.1, 16, 1);
        Solution solution = solver("AUTO")
                .solve(Equation.on(mesh)
                        .periodic("left", "right")
                        .periodic("bottom", "top")
                        .region(cell -> mesh.x(cell) > 0.5, Diffusivity.isotropic(100))
                        .source((x, y) -> x < 0.5 ? 1 : -1)
                        .build());
        assertThat(solution.flux("left")).isCloseTo(0.025, within(1e-9));
        assertThat(solution.at(0.25, 0.05) - solution.at(0, 0.05)).isCloseTo(1.0 / 32, withinPercentage(2));
        assertThat(solution.mean()).isCloseTo(0, within(1e-12));
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void facesOrFlowsThatDoNotMatchAreRefusedWithAPosition() {
        assertThatThrownBy(() -> Equation.on(grid("patched", 1))
                        .periodic("left", "right")
                        .otherBoundaries(BoundaryCondition.value(0))
                        .build())
                .hasMessageContainingAll("face at (1, 0.", "has no partner");
        assertThatThrownBy(() -> Equation.on(grid("cartesian", 1))
                        .periodic("left", "right")
                        .flow(Flow.velocity((x, y) -> 1 + x, (x, y) -> 0))
                        .otherBoundaries(BoundaryCondition.value(0))
                        .build())
                .hasMessageContaining("flow is not periodic");
    }

    @ParameterizedTest
    @EnumSource
    void aTurnedProblemWithAFlowIsSecondOrderUpToItsAxis(SymmetryAxis axis) {
        // φ = (1 − r²) z in Poiseuille's flow 1 − r², whose stream function is r²/2 − r⁴/4.
        ScalarFunction r = axis::radius;
        ScalarFunction along = (x, y) -> axis.radius(y, x);
        ScalarFunction speed = (x, y) -> 1 - Math.pow(r.at(x, y), 2);
        ScalarFunction exact = (x, y) -> speed.at(x, y) * along.at(x, y);
        Flow flow = axis == SymmetryAxis.X
                ? Flow.velocity(speed, (x, y) -> 0)
                : Flow.streamFunction((x, y) -> x * x / 2 - Math.pow(x, 4) / 4);
        IntToDoubleFunction error = level -> Cases.maxError(
                solver("AUTO")
                        .solve(Equation.on(grid("perturbed-tri-random", level))
                                .axis(axis)
                                .flow(flow)
                                .source((x, y) -> Math.pow(speed.at(x, y), 2) + 4 * along.at(x, y))
                                .otherBoundaries(BoundaryCondition.value(exact))
                                .build()),
                exact);
        assertThat(error.applyAsDouble(2) / error.applyAsDouble(4)).isGreaterThan(11);
    }

    @Test
    void theFluxOfATubeIsItsTotalAndItsRadiusIsNotNegative() {
        Solution tube = solver("AUTO")
                .solve(Equation.on(Grids.rectangle(1, 2, 0, 1, 32, 2))
                        .axis(SymmetryAxis.Y)
                        .boundary("left", BoundaryCondition.fluxIn(1))
                        .boundary("right", BoundaryCondition.transfer(4, 0))
                        .otherBoundaries(BoundaryCondition.fluxIn(0))
                        .build());
        assertThat(tube.flux("right")).isCloseTo(2 * Math.PI, within(1e-8));
        assertThat(tube.at(1, 0.5)).isCloseTo(0.125 + Math.log(2), within(2e-4));
        assertThatThrownBy(() -> Equation.on(Grids.rectangle(-1, 1, 0, 1, 2, 2)).axis(SymmetryAxis.Y))
                .hasMessageContaining("radius is negative at (-1,");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1e9})
    void aContactIsExactBetweenRegionsAndAlongACurve(double resistance) {
        Mesh mesh = grid("cartesian-tri-random", 2);
        int[] left = IntStream.range(0, mesh.cells())
                .filter(cell -> mesh.x(cell) < 0.5)
                .toArray();
        int[] right = IntStream.range(0, mesh.cells())
                .filter(cell -> mesh.x(cell) > 0.5)
                .toArray();
        int[] sides = Arrays.stream(left)
                .flatMap(cell -> IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                        .filter(side -> mesh.faceX(cell, side) == 0.5))
                .toArray();
        double flux = 1 / (1 + resistance);
        for (EquationBuilder builder : List.of(
                Equation.on(mesh).contact(left, right, ScalarFunction.constant(resistance)),
                Equation.on(mesh).contact(sides, ScalarFunction.constant(resistance)))) {
            Solution solution = solver("AUTO")
                    .solve(builder.boundary("left", BoundaryCondition.value(0))
                            .boundary("right", BoundaryCondition.value(1))
                            .otherBoundaries(BoundaryCondition.fluxIn(0))
                            .build());
            assertThat(solution.flux("left")).isCloseTo(flux, withinPercentage(1e-5));
            for (double y : new double[] {0, 0.3, 0.5}) {
                assertThat(solution.sidesAt(0.5, y))
                        .containsExactly(new double[] {flux / 2, 1 - flux / 2}, within(1e-9));
            }
            assertThat(solution.sidesAt(0.375, 0.5)).containsExactly(new double[] {0.375 * flux}, within(1e-9));
        }
    }
}
