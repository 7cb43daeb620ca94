package org.fvgrad.fvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fvgrad.fvm.Cases.LINEAR;
import static org.fvgrad.fvm.Cases.difference;
import static org.fvgrad.fvm.Cases.grid;
import static org.fvgrad.fvm.Cases.maxError;
import static org.fvgrad.fvm.Cases.solver;

import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Systems that are sound, and far from their two-point, upwind part. */
class HardSystemsTest {
    @Test
    void pureConvectionRoundAHalfTurnConvergesOnMoreCellsThanOneBlockOfTheSmootherHas() {
        Mesh mesh = Grids.rectangle(-1, 1, 0, 1, 260, 130);
        EquationBuilder builder = Equation.on(mesh)
                .diffusivity(0)
                .flow(Flow.streamFunction((x, y) -> -(1 - x * x) * (1 - y * y)))
                .otherBoundaries(BoundaryCondition.value(1 - Math.tanh(10)));
        BoundaryCondition inlet = BoundaryCondition.value((x, y) -> 1 + Math.tanh(10 * (2 * x + 1)));
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            int point = mesh.cells() + face;
            if (mesh.y(point) == 0) {
                builder.boundaryFace(face, mesh.x(point) < 0 ? inlet : BoundaryCondition.normalGradient(0));
            }
        }
        Solution solution = solver("LS(2)").maxIterations(70).solve(builder.build());
        assertThat(solution.at(0.5, 0)).isCloseTo(1, within(5e-3));
    }

    @ParameterizedTest
    @CsvSource({"20, LSX(2)", "110, TG(1)", "200, AUTO", "290, LS(2)"})
    void aStepIsCarriedAcrossTrianglesInAnyDirection(double degrees, String scheme) {
        Equation equation = Cases.obliqueStep(grid("perturbed-tri-random", 4), Math.toRadians(degrees), 0);
        Solution solution = solver(scheme).maxIterations(90).solve(equation);
        assertThat(solution.imbalance()).isCloseTo(0, within(1e-9));
    }

    @Test
    void closedEddiesWithLittleDiffusionGiveTheDirectSolution() {
        Equation equation = Equation.on(grid("perturbed", 4))
                .diffusivity(1e-6)
                .flow(Flow.streamFunction((x, y) -> Math.sin(2 * Math.PI * x) * Math.sin(Math.PI * y)))
                .otherBoundaries(BoundaryCondition.value(Cases.WAVE))
                .build();
        assertThat(difference(
                        solver("LS(2)").maxIterations(90).solve(equation).values(),
                        solver("LS(2)")
                                .method(SolverMethod.DIRECT)
                                .solve(equation)
                                .values()))
                .isLessThan(1e-7);
    }

    @Test
    void trianglesSoThinThatTheOperatorIsIndefiniteAreSolvedExactly() {
        Mesh mesh = GridFamily.named("harco-tri-random").level(4, GridOptions.DEFAULT.withAspectRatio(1e5));
        assertThat(maxError(solver("AUTO").maxIterations(100).solve(linear(mesh)), LINEAR))
                .isLessThan(1e-8);
    }

    @Test
    void goodConductorsThatFloatBetweenPoorOnesCostNoMoreIterationsAtAnyContrast() {
        Mesh mesh = grid("perturbed-tri-random", 6);
        Solution extreme = solver("LS(2)").maxIterations(35).solve(layers(mesh, 1e12));
        // Both are within about one over their contrast of the solution for perfect conductors.
        assertThat(difference(
                        extreme.values(),
                        solver("LS(2)").solve(layers(mesh, 1e9)).values()))
                .isLessThan(1e-8);
        assertThat(extreme.flux("left") / extreme.flux("right")).isCloseTo(-1, within(1e-8));
    }

    private static Equation layers(Mesh mesh, double contrast) {
        return Equation.on(mesh)
                .region(cell -> (int) (5 * mesh.x(cell)) % 2 == 1, Diffusivity.isotropic(contrast))
                .boundary("left", BoundaryCondition.value(1))
                .boundary("right", BoundaryCondition.value(2))
                .otherBoundaries(BoundaryCondition.fluxIn(0))
                .build();
    }

    @Test
    void deferredCorrectionHalvesStepsThatOvershootAndSaysSo() {
        Solution solution =
                solver("AUTO").method(SolverMethod.DEFERRED_CORRECTION).solve(linear(grid("harc-tri-random", 3)));
        assertThat(maxError(solution, LINEAR)).isLessThan(1e-8);
        assertThat(solution.warnings()).singleElement().asString().contains("steps halved");
    }

    @ParameterizedTest
    @EnumSource
    void oneCellWithASourceIsSolvedByEveryMethod(SolverMethod method) {
        Equation equation = Equation.on(Grids.rectangle(0, 1, 0, 1, 1, 1))
                .source((x, y) -> 1)
                .otherBoundaries(BoundaryCondition.value(0))
                .build();
        // Four walls, each of conductance 2, doubled by the quadratic closure. Half that is too soft for full steps.
        assertThat(solver("LS(2)").method(method).solve(equation).values()[0]).isCloseTo(1.0 / 16, within(1e-12));
    }

    private static Equation linear(Mesh mesh) {
        return Equation.on(mesh)
                .otherBoundaries(BoundaryCondition.value(LINEAR))
                .build();
    }
}
