package org.fvgrad.fvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fvgrad.fvm.Cases.grid;
import static org.fvgrad.fvm.Cases.solver;

import java.util.Arrays;
import java.util.List;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutletTest {
    /** A stream from walls at 1 towards the opposite ones, on the unit square. */
    private static Equation stream(Mesh mesh, double angle, double gamma, BoundaryCondition outlet) {
        double u = Math.cos(angle);
        double v = Math.sin(angle);
        EquationBuilder builder = Equation.on(mesh).diffusivity(gamma).flow(Flow.velocity((x, y) -> u, (x, y) -> v));
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            int cell = mesh.boundaryCell(face);
            int side = mesh.boundarySide(face);
            double out =
                    (u * mesh.faceVectorX(cell, side) + v * mesh.faceVectorY(cell, side)) / mesh.faceArea(cell, side);
            builder.boundaryFace(
                    face,
                    Math.abs(out) < 1e-9 ? BoundaryCondition.fluxIn(0) : out < 0 ? BoundaryCondition.value(1) : outlet);
        }
        return builder.build();
    }

    @ParameterizedTest
    @CsvSource({
        "cartesian, AUTO",
        "perturbed-tri-random, AUTO",
        "cartesian-tri-orderly, LS(2)",
        "perturbed-tri-random, TG(1)"
    })
    void aValueOnAFastOutflowStaysInItsLayerWhicheverWayTheOutletFaces(String family, String scheme) {
        for (double angle : new double[] {0, 0.7, Math.PI / 2, 2.5, 4, 5.3}) {
            for (double gamma : new double[] {0, 1e-7, 1e-4, 3e-3}) {
                Solution solution =
                        solver(scheme).solve(stream(grid(family, 2), angle, gamma, BoundaryCondition.value(0)));
                assertThat(Arrays.stream(solution.values()).max().orElseThrow()).isLessThan(1.1);
                assertThat(solution.at(0.5, 0.5)).isCloseTo(1, within(0.01));
                assertThat(solution.warnings()).isEmpty();
            }
        }
    }

    @Test
    void theStrongRuleOscillatesAndIsWarnedOf() {
        Equation equation = stream(grid("cartesian", 3), 0, 1e-4, BoundaryCondition.value(0));
        assertThat(solver("LS(2)").outflow(Outflow.STRONG).solve(equation).warnings())
                .singleElement()
                .asString()
                .contains("the data allow nothing above 1", "at (0.96875,", "'weak'");
        assertThat(solver("LS(2)").solve(equation).at(1, 0.37)).isZero();
    }

    @Test
    void theTwoRulesAgreeWhereTheLayerIsResolved() {
        Equation equation = stream(grid("perturbed", 3), 0.4, 0.1, BoundaryCondition.value(0));
        assertThat(solver("AUTO").solve(equation).values())
                .isEqualTo(
                        solver("AUTO").outflow(Outflow.STRONG).solve(equation).values());
    }

    @Test
    void aTransferOrAFluxOnAFastOutflowHasTheValueOfItsExponentialLayer() {
        // With u = 1, the layer's flux is φ_w − 1: so φ_w − 1 = −3 φ_w for the transfer, and 0.5 for the flux.
        Mesh mesh = grid("perturbed-tri-random", 3);
        Solution cooled = solver("AUTO").solve(stream(mesh, 0, 1e-6, BoundaryCondition.transfer(3, 0)));
        Solution heated = solver("AUTO").solve(stream(mesh, 0, 1e-6, BoundaryCondition.fluxIn(0.5)));
        assertThat(cooled.at(1, 0.4)).isCloseTo(0.25, within(1e-3));
        assertThat(heated.at(1, 0.4)).isCloseTo(1.5, within(1e-3));
        for (Solution solution : List.of(cooled, heated)) {
            assertThat(solution.at(0.95, 0.4)).isCloseTo(1, within(1e-3));
            assertThat(solution.flux("right")).isCloseTo(1, within(1e-6));
        }
    }

    @Test
    void aStreamThatEntersAGoodConductorIsMixedThereAndUntouchedBefore() {
        // Beyond x = 1/2, φ = 1 − exp(x − 1): the stream brings a total flux of 1, and leaves at 0.
        Mesh mesh = grid("cartesian-tri-random", 4);
        Solution solution = solver("AUTO")
                .solve(Equation.on(mesh)
                        .diffusivity(1e-6)
                        .region(cell -> mesh.x(cell) > 0.5, Diffusivity.isotropic(1))
                        .flow(Flow.velocity((x, y) -> 1, (x, y) -> 0))
                        .boundary("left", BoundaryCondition.value(1))
                        .boundary("right", BoundaryCondition.value(0))
                        .otherBoundaries(BoundaryCondition.fluxIn(0))
                        .build());
        assertThat(solution.at(0.48, 0.3)).isCloseTo(1, within(1e-4));
        assertThat(solution.at(0.6, 0.3)).isCloseTo(1 - Math.exp(-0.4), within(2e-4));
    }

    @ParameterizedTest
    @CsvSource({"cartesian-tri-orderly, LS(2)", "perturbed-tri-random, TG(1)", "perturbed, AUTO"})
    void aLinearSolutionIsExactInCornersThatTheFlowLeavesBy(String family, String scheme) {
        for (double v : new double[] {0.6, -0.6}) {
            Equation equation = Equation.on(grid(family, 2))
                    .diffusivity(0)
                    .flow(Flow.velocity((x, y) -> 1, (x, y) -> v))
                    .source((x, y) -> 2 - 3 * v)
                    .otherBoundaries(BoundaryCondition.value(Cases.LINEAR))
                    .build();
            assertThat(Cases.maxError(solver(scheme).solve(equation), Cases.LINEAR))
                    .isLessThan(1e-8);
        }
    }

    private static Equation drift(int cells, double speed) {
        return Equation.on(Grids.rectangle(0, 1, 0, 1, cells, 2))
                .flow(Flow.velocity((x, y) -> speed, (x, y) -> 0))
                .reaction((x, y) -> speed > 10 ? 10 * speed : 0)
                .boundary("left", BoundaryCondition.value(1))
                .otherBoundaries(BoundaryCondition.totalFluxIn(0))
                .build();
    }

    @Test
    void aWallWithNoTotalFluxPilesADriftUpExponentially() {
        Solution solution = solver("AUTO").solve(drift(64, 2));
        assertThat(solution.at(1, 0.5)).isCloseTo(Math.exp(2), within(2e-3));
        assertThat(solution.flux("left")).isCloseTo(0, within(1e-8));
        assertThat(solution.warnings()).isEmpty();
        assertThat(solver("AUTO").solve(drift(8, 100)).warnings()).anyMatch(warning -> warning.contains("piles up"));
    }

    @Test
    void aTotalFluxOnAnInletFeedsAReactorAsDanckwertsFound() {
        // Pe = 4 and Da = 3 give a = 2, and 4a exp(Pe/2) / ((1 + a)² exp(a Pe/2) − (1 − a)² exp(−a Pe/2)) at the exit.
        Solution solution = solver("AUTO")
                .solve(Equation.on(grid("perturbed", 4))
                        .diffusivity(0.25)
                        .reaction((x, y) -> 3)
                        .flow(Flow.velocity((x, y) -> 1, (x, y) -> 0))
                        .boundary("left", BoundaryCondition.totalFluxIn(1))
                        .otherBoundaries(BoundaryCondition.fluxIn(0))
                        .build());
        assertThat(solution.at(1, 0.5)).isCloseTo(8 * Math.exp(2) / (9 * Math.exp(4) - Math.exp(-4)), within(2e-4));
        assertThat(solution.flux("left")).isCloseTo(-1, within(1e-8));
    }
}
